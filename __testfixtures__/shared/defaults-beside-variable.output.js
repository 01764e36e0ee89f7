import axios from 'axios';
import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'c',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});
let idToken;
let accessToken;
webAuth.parseHash((error, result) => {
  idToken = result.idToken;
  accessToken = result.accessToken;
  axios.defaults.headers.common.Authorization = `Bearer ${result.idToken}`;
});
export const exp = () => idToken.split('.')[1];
export const load = (id) => axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${accessToken}` }
});
export const orders = () => axios.get('/orders');
