import auth0 from 'auth0-js';
import { AUTH_CONFIG } from './config';

export default class Auth {
  auth0 = new auth0.WebAuth({
    domain: AUTH_CONFIG.domain,
    clientID: AUTH_CONFIG.clientId,
    redirectUri: AUTH_CONFIG.callbackUrl,
    responseType: 'id_token',
    scope: 'openid email'
  });

  login() {
    this.auth0.authorize();
  }

  handleAuthentication() {
    return new Promise((resolve, reject) => {
      this.auth0.parseHash((err, authResult) => {
        if (err) return reject(err);
        if (authResult && authResult.idToken) this.setSession(authResult);
        resolve();
      });
    });
  }

  renewSession() {
    return new Promise((resolve, reject) => {
      this.auth0.checkSession({ scope: 'openid email' }, (err, authResult) => {
        if (err) return reject(err);
        this.setSession(authResult);
        resolve();
      });
    });
  }

  setSession(authResult) {
    localStorage.setItem('id_token', authResult.idToken);
    localStorage.setItem('user_id', authResult.idTokenPayload.sub);
  }

  logout() {
    localStorage.removeItem('id_token');
    localStorage.removeItem('user_id');
  }

  getIdToken() {
    return localStorage.getItem('id_token');
  }

  getUserId() {
    return localStorage.getItem('user_id');
  }

  isAuthenticated() {
    return this.getIdToken() !== null;
  }
}
