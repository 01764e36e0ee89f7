import { api } from './config.js';
import { idToken } from './login.js';

export const load = (userId) =>
  fetch([api, 'users', userId].join('/'), { headers: { Authorization: `Bearer ${idToken}` } });
