import auth0 from 'auth0-js';
export default class Auth {
  constructor() {
    this.auth0 = new auth0.WebAuth({
      domain: 'g.auth0.com',
      clientID: 'abc',
      responseType: 'token id_token',
      audience: 'https://g.auth0.com/api/v2/',
      scope: 'openid read:current_user'
    });
    if (this.isAuthenticated()) {
      this.management = new auth0.Management({ domain: 'g.auth0.com', token: localStorage.getItem('access_token') || '' });
    }
  }
  login() { this.auth0.authorize(); }
  handle() {
    this.auth0.parseHash((err, r) => {
      localStorage.setItem('id_token', r.idToken);
      localStorage.setItem('access_token', r.accessToken);
      localStorage.setItem('access_token_expires_at', String(Date.now() + r.expiresIn * 1000));
      window.location = '/';
    });
  }
  isAuthenticated() { return !!localStorage.getItem('id_token') &&
    Date.now() < Number(localStorage.getItem('access_token_expires_at')); }
  getUser(id, cb) { this.management.getUser(id, cb); }
}
