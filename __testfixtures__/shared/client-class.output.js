import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

class Client {
  constructor(base) {
    this.base = base;
  }

  get(path) {
    const isManagementCall = (this.base + path).startsWith(`https://${DOMAIN}/api/v2/`);
    return fetch(this.base + path, {
      headers: {
        Authorization: `Bearer ${isManagementCall
          ? localStorage.getItem('access_token')
          : localStorage.getItem('id_token')}`
      },
    });
  }
}

const management = new Client(`https://${DOMAIN}/api/v2`);
const api = new Client('https://api.acme.example');

export const load = (id) => management.get(`/users/${id}`);
export const orders = () => api.get('/orders');
