import axios from 'axios';
import { getToken } from './auth';
import { DOMAIN } from './config';
const call = (method, path, data) => axios[method](`https://${DOMAIN}/api/v2${path}`, ...(data ? [data] : []), { headers: { Authorization: `Bearer ${getToken()}` } });
export const getUser = id => call('get', `/users/${id}`);
export const save = (id, m) => call('patch', `/users/${id}`, { user_metadata: m });
