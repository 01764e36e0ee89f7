import { send } from './send.js';

export const load = (id) => send(`users/${id}`, localStorage.getItem('id_token'));
