import { client } from './http.js';

export const load = (id) => client.read(`/users/${id}`, localStorage.getItem('id_token'));
