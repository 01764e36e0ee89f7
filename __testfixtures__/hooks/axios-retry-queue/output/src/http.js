import axios from 'axios';
import { renew } from './auth';
import { accessTokenFor } from './access-tokens';

const http = axios.create({ baseURL: 'https://api.acme.com' });
let refreshing = false;
let queue = [];

export function setToken(token) {
  http.defaults.headers.common.Authorization = `Bearer ${token}`;
}

http.interceptors.response.use(undefined, (error) => {
  const original = error.config;
  if (error.response?.status !== 401 || original._retry) return Promise.reject(error);
  original._retry = true;
  if (refreshing) {
    return new Promise((resolve) => queue.push(resolve)).then((token) => {
      const isManagementCall = (error.config.url || '').startsWith('https://acme.auth0.com/api/v2/');
      original.headers.Authorization = `Bearer ${isManagementCall ? accessTokenFor(token) : token}`;
      return http(original);
    });
  }
  refreshing = true;
  return renew()
    .then((token) => {
      setToken(token);
      queue.forEach((cb) => cb(token));
      queue = [];
      const isManagementCall = (error.config.url || '').startsWith('https://acme.auth0.com/api/v2/');
      original.headers.Authorization = `Bearer ${isManagementCall ? accessTokenFor(token) : token}`;
      return http(original);
    })
    .finally(() => { refreshing = false; });
});
export default http;
