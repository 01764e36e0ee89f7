import { getToken } from './auth';
import { DOMAIN } from './config';
const url = (...parts) => [`https://${DOMAIN}`, 'api', 'v2', ...parts].join('/');
export const getUser = id => fetch(url('users', id), { headers: { Authorization: `Bearer ${getToken()}` } });
export const unlink = (id, p, u) => fetch(url('users', id, 'identities', p, u), { method: 'DELETE', headers: { Authorization: `Bearer ${getToken()}` } });
