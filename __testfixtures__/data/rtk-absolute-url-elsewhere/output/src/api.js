import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

const MANAGEMENT_API = `https://${DOMAIN}/api/v2/`;

// The URL that is really requested: an absolute one ignores the base URL.
function fullUrl(config) {
  const url = config.url || '';
  if (!config.baseURL || /^([a-z][a-z\d+.-]*:)?\/\//i.test(url)) return url;
  return config.baseURL.replace(/\/+$/, '') + '/' + url.replace(/^\/+/, '');
}

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: MANAGEMENT_API,
    prepareHeaders(headers, api) {
      const isManagementCall = fullUrl({
        url: typeof api.arg === 'string' ? api.arg : api.arg.url,
        baseURL: MANAGEMENT_API
      }).startsWith(`https://${DOMAIN}/api/v2/`);
      headers.set(
        'Authorization',
        `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}`
      );
    },
  }),
  endpoints: (build) => ({
    user: build.query({ query: (id) => `users/${id}` }),
    orders: build.query({ query: () => 'https://api.example.com/orders' }),
  }),
});
