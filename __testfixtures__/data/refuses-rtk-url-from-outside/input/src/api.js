import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: `https://${DOMAIN}/api/v2/`,
    prepareHeaders(headers) {
      headers.set('Authorization', `Bearer ${getToken()}`);
    },
  }),
  endpoints: (build) => ({
    user: build.query({ query: (id) => `users/${id}` }),
    page: build.query({ query: (url) => url }),
  }),
});
