import axios from 'axios';
import createAuthRefreshInterceptor from 'axios-auth-refresh';
import { renew } from './auth';
export const http = axios.create();
createAuthRefreshInterceptor(http, (failed) =>
  renew().then((token) => {
    failed.response.config.headers.Authorization = `Bearer ${token}`;
  }),
);
