import axios from 'axios';
import { getToken } from './auth';

axios.defaults.headers.common.Authorization = `Bearer ${getToken()}`;

function send(url, options) {
  const isManagementCall = url.startsWith('https://acme.auth0.com/api/v2/');
  return axios(url, isManagementCall
    ? Object.assign({}, options, {
      headers: Object.assign({}, options && options.headers, {
        Authorization: `Bearer ${localStorage.getItem('access_token')}`
      })
    })
    : options);
}

export const loadUser = (id) => send(`https://acme.auth0.com/api/v2/users/${id}`);
export const saveUser = (id, metadata) =>
  send(`https://acme.auth0.com/api/v2/users/${id}`, {
    method: 'PATCH',
    headers: { 'Content-Type': 'application/json' },
    data: { user_metadata: metadata },
  });
export const addNote = (data) => send('/api/notes', { method: 'POST', data });
