import { VERSION } from './constants';
export const get = (id) => fetch(`${process.env.ROOT_URL}/${VERSION}/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
