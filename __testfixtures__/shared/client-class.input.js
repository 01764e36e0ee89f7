import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

class Client {
  constructor(base) {
    this.base = base;
  }

  get(path) {
    return fetch(this.base + path, {
      headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    });
  }
}

const management = new Client(`https://${DOMAIN}/api/v2`);
const api = new Client('https://api.acme.example');

export const load = (id) => management.get(`/users/${id}`);
export const orders = () => api.get('/orders');
