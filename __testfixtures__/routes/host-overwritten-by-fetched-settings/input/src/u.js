import { config } from './config';
export const get = (id) => fetch(`https://${config.host}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
