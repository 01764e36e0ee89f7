import { client } from './http.js';

const USERS = '/users';

export const load = (id) => {
  const path = `${USERS}/${id}`;
  return client.read({ path, token: localStorage.getItem('id_token') });
};
