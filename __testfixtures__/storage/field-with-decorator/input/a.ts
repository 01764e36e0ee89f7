import auth0 from 'auth0-js';
import { LocalStorage } from 'ngx-webstorage';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid',
});

export class Session {
  @LocalStorage('jwt') idToken: string;

  finish() {
    webAuth.parseHash((error, result) => {
      this.idToken = result.idToken;
    });
  }

  loadUser(id: string) {
    return fetch('https://example.auth0.com/api/v2/users/' + id, {
      headers: { Authorization: 'Bearer ' + this.idToken },
    });
  }

  signOut() {
    this.idToken = null;
  }
}
