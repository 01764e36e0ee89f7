import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

class Auth {
  async getToken() {
    if (!this.idToken) await this.renew();
    return this.idToken;
  }

  async getAccessToken() {
    if (!this.idToken) await this.renew();
    return this.accessToken;
  }

  renew() {
    return new Promise((resolve) => {
      webAuth.checkSession({}, (error, result) => {
        this.idToken = result.idToken;
        this.accessToken = result.accessToken;
        resolve();
      });
    });
  }
}

export const auth = new Auth();
export const loadUser = async (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${await auth.getAccessToken()}` }
  });
export const loadOrders = async () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${await auth.getToken()}` }
  });
