import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: 'https://api.example.com',
    prepareHeaders: (headers, api) => {
      const isManagementCall = (typeof api.arg === 'string'
        ? api.arg
        : api.arg.url).startsWith(`https://${DOMAIN}/api/v2/`);
      headers.set(
        'Authorization',
        `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}`
      );
      return headers;
    },
  }),
  endpoints: (build) => ({
    orders: build.query({ query: () => 'orders' }),
    user: build.query({ query: (id) => `https://${DOMAIN}/api/v2/users/${id}` }),
  }),
});
