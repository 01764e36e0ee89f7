import * as auth0 from 'auth0-js';

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(client: any, options: any, domain: string) {
  return {
    getUser(userId: string, callback: (error: any, result?: any) => void) {
      client.checkSession(options, (error: any, result: any) => {
        if (error) return callback(error);
        const management = new auth0.Management({ domain, token: result.accessToken });
        management.getUser(userId, callback);
      });
    },
    patchUserMetadata(userId: string, metadata: any, callback: (error: any, result?: any) => void) {
      client.checkSession(options, (error: any, result: any) => {
        if (error) return callback(error);
        const management = new auth0.Management({ domain, token: result.accessToken });
        management.patchUserMetadata(userId, metadata, callback);
      });
    }
  };
}



export class Account {
  config = { domain: 'acme.auth0.com' };
  webAuth = new auth0.WebAuth({ domain: this.config.domain, clientID: 'abc', redirectUri: 'https://app.example.com/', audience: 'https://api.example.com', responseType: 'token id_token' });
  users: any;

  constructor() {
    if (localStorage.getItem('jwt')) this.users = silentManagement(this.webAuth, {
      audience: `https://${this.config.domain}/api/v2/`,
      scope: 'read:current_user update:current_user_metadata',
      responseType: 'token'
    }, this.config.domain);
  }
  signIn() { this.webAuth.authorize(); }
  finish() {
    this.webAuth.parseHash((error, result) => {
      localStorage.setItem('jwt', result.idToken);
      this.users = silentManagement(this.webAuth, {
        audience: `https://${this.config.domain}/api/v2/`,
        scope: 'read:current_user update:current_user_metadata',
        responseType: 'token'
      }, this.config.domain);
      this.users.getUser(result.idTokenPayload.sub, console.log);
    });
  }
  save(id, data) { this.users.patchUserMetadata(id, data, console.log); }
}
