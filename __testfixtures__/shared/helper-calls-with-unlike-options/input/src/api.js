import axios from 'axios';
import { getToken } from './auth';

axios.defaults.headers.common.Authorization = `Bearer ${getToken()}`;

function send(url, options) {
  return axios(url, options);
}

export const loadUser = (id) => send(`https://acme.auth0.com/api/v2/users/${id}`);
export const saveUser = (id, metadata) =>
  send(`https://acme.auth0.com/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    data: { user_metadata: metadata },
  });
export const addNote = (data) => send('/api/notes', { method: 'POST', data });
