import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: 'https://api.example.com',
    prepareHeaders: (headers) => {
      headers.set('Authorization', `Bearer ${getToken()}`);
      return headers;
    },
  }),
  endpoints: (build) => ({
    orders: build.query({ query: () => 'orders' }),
    user: build.query({ query: (id) => `https://${DOMAIN}/api/v2/users/${id}` }),
  }),
});
