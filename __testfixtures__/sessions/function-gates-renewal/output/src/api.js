import axios from 'axios';
import { renew } from './auth';
const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });
const retry = (fn) => fn().catch((e) => (e.response.status === 401 ? renew().then(fn) : Promise.reject(e)));
export const me = (id) => retry(() => axios.get(`https://acme.auth0.com/api/v2/users/${id}`, {
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
}));
export const notes = () => retry(() => axios.get('/api/notes', { headers: headers() }));
