import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

class Session {
  #idToken = null;
  #accessToken = null;

  get idToken() {
    return this.#idToken;
  }

  get accessToken() {
    return this.#accessToken;
  }

  set idToken(value) {
    this.#idToken = value;
  }

  set accessToken(accessToken) {
    this.#accessToken = accessToken;
  }

  signOut() {
    this.#idToken = null;
    this.#accessToken = null;
  }
}

const session = new Session();
webAuth.parseHash((error, result) => {
  session.idToken = result.idToken;
  session.accessToken = result.accessToken;
});

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.accessToken}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${session.idToken}` }
  });
