import axios from 'axios';
import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'c',
  responseType: 'token id_token',
  scope: 'openid',
});
function setAuthToken(token) {
  if (token) {
    axios.defaults.headers.common['Authorization'] = `Bearer ${token}`;
  } else {
    delete axios.defaults.headers.common['Authorization'];
  }
}
webAuth.parseHash((error, result) => {
  setAuthToken(result.idToken);
});
export const logout = () => setAuthToken(null);
export const load = (id) => axios.get(`https://acme.auth0.com/api/v2/users/${id}`);
export const orders = () => axios.get('/orders');
