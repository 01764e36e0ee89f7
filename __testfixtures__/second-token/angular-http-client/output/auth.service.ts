import { WebAuth } from 'auth0-js';

// The login's own access token is for another API, so this one is asked for silently.
export function getManagementToken(client: any, options: any) {
  return new Promise<string>((resolve, reject) => {
    client.checkSession(options, (error: any, result: any) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

export class AuthService {
  idToken = '';
  webAuth = new WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'client',
    redirectUri: location.origin,
    audience: 'https://api.acme.example',
    responseType: 'token id_token',
  });

  handleAuthentication() {
    this.webAuth.parseHash((error, result) => {
      this.idToken = result?.idToken ?? '';
    });
  }
}
