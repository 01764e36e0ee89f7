import auth0 from 'auth0-js';
import { EventEmitter } from 'events';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'id_token',
  scope: 'openid profile',
});
class AuthService extends EventEmitter {
  idToken = null;
  handle() {
    webAuth.parseHash((err, r) => {
      this.localLogin(r);
    });
  }
  localLogin(authResult) {
    this.idToken = authResult.idToken;
  }
  logOut() {
    this.idToken = null;
  }
  getIdToken() {
    return new Promise((resolve, reject) => {
      if (this.idToken) resolve(this.idToken);
      else this.renewTokens().then((r) => resolve(r.idToken), reject);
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
