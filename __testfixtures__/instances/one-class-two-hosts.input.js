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
  constructor(base, getToken) {
    this.base = base;
    this.getToken = getToken;
  }

  get(path) {
    return fetch(this.base + path, { headers: { Authorization: `Bearer ${this.getToken()}` } });
  }
}

const management = new Client('https://example.auth0.com/api/v2', () => localStorage.getItem('id_token'));
const shop = new Client('https://api.example.com', () => localStorage.getItem('id_token'));

export const loadUser = (id) => management.get(`/users/${id}`);
export const loadOrders = () => shop.get('/orders');
