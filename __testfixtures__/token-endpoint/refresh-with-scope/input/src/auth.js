import auth0 from 'auth0-js';
import axios from 'axios';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', redirectUri: location.origin, responseType: 'id_token', scope: 'openid profile' });
export const social = () => webAuth.authorize({ connection: 'facebook' });
export const handle = () => webAuth.parseHash((e, r) => r && localStorage.setItem('id_token', r.idToken));
export async function password(username, password) {
  const { data } = await axios.post(`https://${domain}/oauth/token`, { grant_type: 'password', client_id: 'abc', username, password, scope: 'openid profile offline_access' });
  localStorage.setItem('id_token', data.id_token);
  localStorage.setItem('refresh_token', data.refresh_token);
}
export async function refresh() {
  const { data } = await axios.post(`https://${domain}/oauth/token`, { grant_type: 'refresh_token', client_id: 'abc', refresh_token: localStorage.getItem('refresh_token'), scope: 'openid profile' });
  localStorage.setItem('id_token', data.id_token);
}
export const logout = () => localStorage.setItem('id_token', '');
