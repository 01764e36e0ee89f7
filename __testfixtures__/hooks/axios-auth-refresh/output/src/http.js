import axios from 'axios';
import createAuthRefreshInterceptor from 'axios-auth-refresh';
import { renew } from './auth';
import { accessTokenFor } from './access-tokens';
export const http = axios.create();
createAuthRefreshInterceptor(http, (failed) =>
  renew().then((token) => {
    const isManagementCall = (failed.config.url || '').startsWith('https://acme.auth0.com/api/v2/');
    failed.response.config.headers.Authorization = `Bearer ${isManagementCall
      ? accessTokenFor(token)
      : token}`;
  }),
);
