import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

class Session {
  #idToken = null;

  get idToken() {
    return this.#idToken;
  }

  set idToken(value) {
    this.#idToken = value;
  }

  signOut() {
    this.#idToken = null;
  }
}

const session = new Session();
webAuth.parseHash((error, result) => {
  session.idToken = result.idToken;
});

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.idToken}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${session.idToken}` }
  });
