import auth0 from 'auth0-js';
import axios from 'axios';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile read:current_user'
});
export const social = () => webAuth.authorize({ connection: 'facebook' });
export const handle = () => webAuth.parseHash((e, r) => r && (localStorage.setItem('access_token', r.accessToken), localStorage.setItem('id_token', r.idToken)));
export async function password(username, password) {
  const { data } = await axios.post(`https://${domain}/oauth/token`, {
    grant_type: 'password',
    client_id: 'abc',
    username,
    password,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid profile offline_access read:current_user'
  });
  localStorage.setItem('id_token', data.id_token);
  localStorage.setItem('access_token', data.access_token);
  localStorage.setItem('refresh_token', data.refresh_token);
}
export async function refresh() {
  const { data } = await axios.post(`https://${domain}/oauth/token`, { grant_type: 'refresh_token', client_id: 'abc', refresh_token: localStorage.getItem('refresh_token'), scope: 'openid profile read:current_user' });
  localStorage.setItem('id_token', data.id_token);
  localStorage.setItem('access_token', data.access_token);
}
export const logout = () => {
  localStorage.setItem('id_token', '');
  localStorage.setItem('access_token', '');
};
