import http, { setToken } from './http';
import { handle } from './auth';
handle();
setToken(localStorage.getItem('id_token'));
export const getUser = (id) => http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
export const getOrders = () => http.get('/orders');
