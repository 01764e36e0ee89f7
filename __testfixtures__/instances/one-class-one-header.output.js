import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'shop',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

class Client {
  constructor(base) {
    this.base = base;
  }

  get(path) {
    const isManagementCall = (this.base + path).startsWith('https://example.auth0.com/api/v2/');
    return fetch(this.base + path, {
      headers: {
        Authorization: `Bearer ${isManagementCall
          ? localStorage.getItem('access_token')
          : localStorage.getItem('id_token')}`
      }
    });
  }
}

const management = new Client('https://example.auth0.com/api/v2');
const shop = new Client('https://api.example.com');

export const loadUser = (id) => management.get(`/users/${id}`);
export const loadOrders = () => shop.get('/orders');
