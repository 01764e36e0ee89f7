import auth0 from 'auth0-js';
import decode from 'jwt-decode';

const THREE_HOURS = 3 * 60 * 60 * 1000;

class Auth {
  constructor() {
    this.auth0 = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', redirectUri: 'https://acme.io/callback', responseType: 'id_token', scope: 'openid profile' });
  }
  signIn() { this.auth0.authorize(); }
  handle() { this.auth0.parseHash((err, r) => r && this.setSession(r)); }
  setSession(authResult) {
    this.idToken = authResult.idToken;
    this.profile = authResult.idTokenPayload;
    this.expiresAt = authResult.idTokenPayload.exp * 1000;
    clearTimeout(this.timer);
    // renew well before the 10 hour token ends
    this.timer = setTimeout(() => this.renew(), this.expiresAt - Date.now() - THREE_HOURS);
  }
  renew() {
    this.auth0.checkSession({ responseType: 'id_token' }, (err, r) => (err ? this.signOut() : this.setSession(r)));
  }
  getIdToken() { return this.idToken; }
  isAuthenticated() { return Date.now() < this.expiresAt; }
  signOut() {
    this.idToken = this.profile = this.expiresAt = null;
    clearTimeout(this.timer);
  }
}
export default new Auth();
