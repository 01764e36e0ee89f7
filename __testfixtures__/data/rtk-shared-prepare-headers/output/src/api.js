import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

const prepareHeaders = (headers, _api, baseUrl = '') => {
  const isManagementCall = baseUrl.startsWith(`https://${DOMAIN}/api/v2/`);
  headers.set(
    'Authorization',
    `Bearer ${isManagementCall ? localStorage.getItem('access_token') : getToken()}`
  );
  return headers;
};

export const shopApi = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: 'https://api.example.com', prepareHeaders }),
  endpoints: (build) => ({ orders: build.query({ query: () => 'orders' }) }),
});

export const accountApi = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: `https://${DOMAIN}/api/v2/`,
    prepareHeaders: (headers, api) => prepareHeaders(headers, api, `https://${DOMAIN}/api/v2/`)
  }),
  endpoints: (build) => ({ user: build.query({ query: (id) => `users/${id}` }) }),
});
