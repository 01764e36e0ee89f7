import Auth0Lock from 'auth0-lock';
import axios from 'axios';
const lock = new Auth0Lock('abc', 'desk.auth0.com', {
  auth: {
    responseType: 'token id_token',
    params: { scope: 'openid profile update:current_user_metadata' },
    audience: 'https://desk.auth0.com/api/v2/'
  }
});
lock.on('authenticated', r => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
  localStorage.setItem('sub', r.idTokenPayload.sub);
});
export const login = () => lock.show();
const cfg = () => ({ headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
export const admin = () => axios.get('/api/admin', cfg());
export const save = user_metadata => axios.patch(`https://desk.auth0.com/api/v2/users/${localStorage.getItem('sub')}`, { user_metadata }, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
