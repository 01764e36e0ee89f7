import { Storage } from '@ionic/storage';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export class Auth {
  idToken: string;

  constructor(private storage: Storage) {
    this.storage.get('id_token').then((token) => {
      this.idToken = token;
    });
    webAuth.parseHash((_error, result) => {
      this.storage.set('id_token', result.idToken);
      this.idToken = result.idToken;
    });
  }

  signOut() {
    this.storage.remove('id_token');
    this.idToken = null;
  }

  load(userId: string) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.idToken}` }
    });
  }
}
