import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export class Auth {
  constructor() {
    this.token = localStorage.getItem('token');
    this.accessToken = localStorage.getItem('access_token');
    webAuth.parseHash((error, result) => {
      localStorage.access_token = result.accessToken;
      this.token = localStorage.token = result.idToken;
      this.accessToken = result.accessToken;
    });
  }

  signOut() {
    this.token = this.user = null;
    this.accessToken = null;
    localStorage.removeItem('token');
    localStorage.removeItem('access_token');
  }

  loadUser(userId) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.accessToken}` }
    });
  }
}
