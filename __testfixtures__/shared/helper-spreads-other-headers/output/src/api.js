import axios from 'axios';
import { getToken } from './auth';

axios.defaults.headers.common.Authorization = `Bearer ${getToken()}`;

function send(url, options) {
  const isManagementCall = url.startsWith('https://acme.auth0.com/api/v2/');
  return axios({
    url,
    ...options,
    ...(isManagementCall ? { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } } : {})
  });
}

export const loadUser = (id) => send(`https://acme.auth0.com/api/v2/users/${id}`, { timeout: 5000 });
export const upload = (data) =>
  send('/api/files', { method: 'POST', headers: { 'Content-Type': 'text/csv' }, data });
