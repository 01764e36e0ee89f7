import axios from 'axios';
import { getToken } from './auth';
axios.defaults.headers.common.Authorization = `Bearer ${getToken()}`;
const send = (method, url, data) => axios[method](url, data);
export const me = (id) => send('get', `https://acme.auth0.com/api/v2/users/${id}`);
export const save = (id, m) =>
  send('patch', `https://acme.auth0.com/api/v2/users/${id}`, { user_metadata: m });
export const add = (n) => send('post', '/api/list', n);
