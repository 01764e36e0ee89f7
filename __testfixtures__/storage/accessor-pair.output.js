import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export class Auth {
  get idToken() {
    return localStorage.getItem('id_token');
  }

  get accessToken() {
    return localStorage.getItem('access_token');
  }

  set idToken(value) {
    if (value) localStorage.setItem('id_token', value);
    else {
      localStorage.removeItem('id_token');
      localStorage.removeItem('access_token');
    }
  }

  set accessToken(accessToken) {
    if (accessToken) localStorage.setItem('access_token', accessToken);
  }

  finishLogin() {
    webAuth.parseHash((error, result) => {
      this.idToken = result.idToken;
      this.accessToken = result.accessToken;
    });
  }

  signOut() {
    this.idToken = null;
    this.accessToken = null;
  }

  loadUser(userId) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.accessToken}` }
    });
  }
}
