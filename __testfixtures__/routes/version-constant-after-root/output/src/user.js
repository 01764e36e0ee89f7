import { VERSION } from './constants';
import { ROOT } from './config';
export const get = (id) => fetch(`${ROOT}/${VERSION}/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
