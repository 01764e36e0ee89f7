import auth0 from 'auth0-js';
import { EventEmitter } from 'events';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
class AuthService extends EventEmitter {
  idToken = null;
  handle() {
    webAuth.parseHash((err, r) => {
      this.localLogin(r);
    });
  }
  localLogin(authResult) {
    rememberAccessToken(authResult.idToken, authResult.accessToken);
    this.idToken = authResult.idToken;
  }
  logOut() {
    forgetAccessTokens();
    this.idToken = null;
  }
  getIdToken() {
    return new Promise((resolve, reject) => {
      if (this.idToken) resolve(this.idToken);
      else this.renewTokens().then((r) => {
        rememberAccessToken(r.idToken, r.accessToken);
        return resolve(r.idToken);
      }, reject);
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
