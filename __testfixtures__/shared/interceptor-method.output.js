import axios from 'axios';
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

class Api {
  constructor() {
    this.client = axios.create();
    this.client.interceptors.request.use(this.attach.bind(this));
  }
  attach(config) {
    const isManagementCall = (config.url || '').startsWith(`https://${DOMAIN}/api/v2/`);
    config.headers.common.Authorization = `Bearer ${isManagementCall
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token')}`;
    return config;
  }
  load(id) {
    return this.client.get(`https://${DOMAIN}/api/v2/users/${id}`);
  }
  orders() {
    return this.client.get('orders');
  }
}
export default new Api();
