import { getToken } from './auth';
import { http } from './http';
export const me = (id) => http.get(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${getToken()}` } });
export const notes = () => http.get('/api/notes', { headers: { Authorization: `Bearer ${getToken()}` } });
