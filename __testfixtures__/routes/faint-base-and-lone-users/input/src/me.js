import { client } from './config.js';
import { token } from './auth.js';
export const me = (id) =>
  client.get(['users', id].join('/'), { headers: { Authorization: `Bearer ${token()}` } });
