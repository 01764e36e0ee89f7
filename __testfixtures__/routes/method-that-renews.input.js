import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

class Auth {
  async getToken() {
    if (!this.idToken) await this.renew();
    return this.idToken;
  }

  renew() {
    return new Promise((resolve) => {
      webAuth.checkSession({}, (error, result) => {
        this.idToken = result.idToken;
        resolve();
      });
    });
  }
}

export const auth = new Auth();
export const loadUser = async (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${await auth.getToken()}` }
  });
export const loadOrders = async () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${await auth.getToken()}` }
  });
