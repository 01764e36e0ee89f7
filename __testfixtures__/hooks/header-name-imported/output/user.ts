import { HEADER_KEY_TOKEN } from './config';
import axios from 'axios';
axios.interceptors.request.use((c) => {
  const isManagementCall = (c.url || '').indexOf('https://acme.eu.auth0.com/api/v2/') === 0;
  c.headers[HEADER_KEY_TOKEN] = `Bearer ${isManagementCall
    ? localStorage.getItem('access_token')
    : localStorage.getItem('id_token')}`;
  return c;
});
export const get = (id) => axios.get(`https://acme.eu.auth0.com/api/v2/users/${id}`);
