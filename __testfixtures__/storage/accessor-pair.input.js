import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export class Auth {
  get idToken() {
    return localStorage.getItem('id_token');
  }

  set idToken(value) {
    if (value) localStorage.setItem('id_token', value);
    else localStorage.removeItem('id_token');
  }

  finishLogin() {
    webAuth.parseHash((error, result) => {
      this.idToken = result.idToken;
    });
  }

  signOut() {
    this.idToken = null;
  }

  loadUser(userId) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.idToken}` }
    });
  }
}
