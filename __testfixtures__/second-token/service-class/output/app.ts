import { Management, WebAuth } from 'auth0-js';

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(client: any, options: any, domain: string) {
  return {
    patchUserMetadata(userId: string, metadata: any, callback: (error: any, result?: any) => void) {
      client.checkSession(options, (error: any, result: any) => {
        if (error) return callback(error);
        const management = new Management({ domain, token: result.accessToken });
        management.patchUserMetadata(userId, metadata, callback);
      });
    }
  };
}

export class AuthService {
  private idToken = '';
  private readonly webAuth = new WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'client',
    audience: 'https://api.acme.example',
    responseType: 'token id_token',
  });

  handleAuthentication() {
    this.webAuth.parseHash((error, result) => {
      this.idToken = result?.idToken ?? '';
    });
  }

  save(id: string, theme: string) {
    const management = silentManagement(this.webAuth, {
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'update:current_user_metadata',
      responseType: 'token'
    }, 'acme.auth0.com');
    management.patchUserMetadata(id, { theme }, console.log);
  }
}
