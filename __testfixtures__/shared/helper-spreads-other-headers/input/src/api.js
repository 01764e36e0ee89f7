import axios from 'axios';
import { getToken } from './auth';

axios.defaults.headers.common.Authorization = `Bearer ${getToken()}`;

function send(url, options) {
  return axios({ url, ...options });
}

export const loadUser = (id) => send(`https://acme.auth0.com/api/v2/users/${id}`, { timeout: 5000 });
export const upload = (data) =>
  send('/api/files', { method: 'POST', headers: { 'Content-Type': 'text/csv' }, data });
