import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export class Auth {
  constructor() {
    this.token = localStorage.getItem('token');
    webAuth.parseHash((error, result) => {
      this.token = localStorage.token = result.idToken;
    });
  }

  signOut() {
    this.token = this.user = null;
    localStorage.removeItem('token');
  }

  loadUser(userId) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.token}` }
    });
  }
}
