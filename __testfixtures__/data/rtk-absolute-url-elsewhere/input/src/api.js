import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

const MANAGEMENT_API = `https://${DOMAIN}/api/v2/`;

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: MANAGEMENT_API,
    prepareHeaders(headers) {
      headers.set('Authorization', `Bearer ${getToken()}`);
    },
  }),
  endpoints: (build) => ({
    user: build.query({ query: (id) => `users/${id}` }),
    orders: build.query({ query: () => 'https://api.example.com/orders' }),
  }),
});
