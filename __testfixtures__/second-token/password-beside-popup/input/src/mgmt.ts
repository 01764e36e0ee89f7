import axios from 'axios';
import { auth } from './auth';
const mgmt = axios.create({ baseURL: 'https://acme.auth0.com/api/v2' });
mgmt.interceptors.request.use((config) => {
  config.headers.Authorization = `Bearer ${auth.idToken}`;
  return config;
});
export const me = (id: string) => mgmt.get(`/users/${id}`);
