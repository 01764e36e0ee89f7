import auth0 from 'auth0-js';
import { EventEmitter } from 'events';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
class AuthService extends EventEmitter {
  idToken = null;
  accessToken = null;
  handle() {
    webAuth.parseHash((err, r) => {
      this.localLogin(r);
    });
  }
  localLogin(authResult) {
    this.idToken = authResult.idToken;
    this.accessToken = authResult.accessToken;
  }
  logOut() {
    this.idToken = null;
    this.accessToken = null;
  }
  getIdToken() {
    return new Promise((resolve, reject) => {
      if (this.idToken) resolve(this.idToken);
      else this.renewTokens().then((r) => resolve(r.idToken), reject);
    });
  }

  getAccessToken() {
    return new Promise((resolve, reject) => {
      if (this.idToken) resolve(this.accessToken);
      else this.renewTokens().then((r) => resolve(r.accessToken), reject);
    });
  }
  renewTokens() {
    return new Promise((resolve, reject) => {
      webAuth.checkSession({}, (err, r) => {
        if (err) return reject(err);
        this.localLogin(r);
        resolve(r);
      });
    });
  }
}
export default new AuthService();
