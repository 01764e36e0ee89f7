import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

const authorized = (baseUrl) =>
  fetchBaseQuery({
    baseUrl,
    prepareHeaders: (headers) => {
      const isManagementCall = `${baseUrl}/`.startsWith(`https://${DOMAIN}/api/v2/`);
      headers.set(
        'Authorization',
        `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}`
      );
      return headers;
    },
  });

export const shopApi = createApi({
  baseQuery: authorized('https://api.example.com'),
  endpoints: (build) => ({ orders: build.query({ query: () => 'orders' }) }),
});

export const accountApi = createApi({
  baseQuery: authorized(`https://${DOMAIN}/api/v2`),
  endpoints: (build) => ({ user: build.query({ query: (id) => `users/${id}` }) }),
});
