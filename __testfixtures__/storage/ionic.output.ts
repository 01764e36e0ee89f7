import { Storage } from '@ionic/storage';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export class Auth {
  idToken: string;
  accessToken: string;

  constructor(private storage: Storage) {
    Promise.all([this.storage.get('id_token'), this.storage.get('access_token')]).then(([token, accessToken]) => {
      this.idToken = token;
      this.accessToken = accessToken;
    });
    webAuth.parseHash((_error, result) => {
      this.storage.set('id_token', result.idToken);
      this.storage.set('access_token', result.accessToken);
      this.idToken = result.idToken;
      this.accessToken = result.accessToken;
    });
  }

  signOut() {
    this.storage.remove('id_token');
    this.storage.remove('access_token');
    this.idToken = null;
    this.accessToken = null;
  }

  load(userId: string) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.accessToken}` }
    });
  }
}
