import http, { setToken } from './http';
import { handle } from './auth';
handle();
setToken(localStorage.getItem('id_token'));
export const getUser = (id) => http.get(`https://acme.auth0.com/api/v2/users/${id}`);
export const getOrders = () => http.get('/orders');
