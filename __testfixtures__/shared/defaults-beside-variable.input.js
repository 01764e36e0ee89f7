import axios from 'axios';
import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'c',
  responseType: 'token id_token',
  scope: 'openid',
});
let idToken;
webAuth.parseHash((error, result) => {
  idToken = result.idToken;
  axios.defaults.headers.common.Authorization = `Bearer ${result.idToken}`;
});
export const exp = () => idToken.split('.')[1];
export const load = (id) => axios.get(`https://acme.auth0.com/api/v2/users/${id}`);
export const orders = () => axios.get('/orders');
