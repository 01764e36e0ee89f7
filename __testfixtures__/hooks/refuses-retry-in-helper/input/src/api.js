import { getToken } from './auth';
import { fetchWithRetry } from './http';
export const me = (id) => fetchWithRetry(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${getToken()}` } });
export const notes = () => fetchWithRetry('/api/notes', { headers: { Authorization: `Bearer ${getToken()}` } });
