import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'shop',
  responseType: 'token id_token',
  scope: 'openid'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
});

class Client {
  constructor(base) {
    this.base = base;
  }

  get(path) {
    return fetch(this.base + path, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
  }
}

const management = new Client('https://example.auth0.com/api/v2');
const shop = new Client('https://api.example.com');

export const loadUser = (id) => management.get(`/users/${id}`);
export const loadOrders = () => shop.get('/orders');
