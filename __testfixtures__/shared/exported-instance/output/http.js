import axios from 'axios';
import { DOMAIN } from './auth';

export const http = axios.create();

http.interceptors.request.use((config) => {
  const isManagementCall = (config.url || '').startsWith(`https://${DOMAIN}/api/v2/`);
  config.headers.Authorization = `Bearer ${isManagementCall
    ? localStorage.getItem('access_token')
    : localStorage.getItem('id_token')}`;
  return config;
});
