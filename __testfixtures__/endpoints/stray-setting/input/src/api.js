import config from 'config';
import { getToken } from './auth';
export const getUser = id => fetch(config.get('auth0.usersUrl') + id, { headers: { Authorization: `Bearer ${getToken()}` } });
