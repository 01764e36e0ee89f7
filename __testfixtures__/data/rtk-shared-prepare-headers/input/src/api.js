import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

const prepareHeaders = (headers) => {
  headers.set('Authorization', `Bearer ${getToken()}`);
  return headers;
};

export const shopApi = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: 'https://api.example.com', prepareHeaders }),
  endpoints: (build) => ({ orders: build.query({ query: () => 'orders' }) }),
});

export const accountApi = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: `https://${DOMAIN}/api/v2/`, prepareHeaders }),
  endpoints: (build) => ({ user: build.query({ query: (id) => `users/${id}` }) }),
});
