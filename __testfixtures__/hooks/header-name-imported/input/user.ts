import { HEADER_KEY_TOKEN } from './config';
import axios from 'axios';
axios.interceptors.request.use((c) => { c.headers[HEADER_KEY_TOKEN] = `Bearer ${localStorage.getItem('id_token')}`; return c; });
export const get = (id) => axios.get(`https://acme.eu.auth0.com/api/v2/users/${id}`);
