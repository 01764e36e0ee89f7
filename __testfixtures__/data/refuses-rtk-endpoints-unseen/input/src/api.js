import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, getToken } from './auth';
import { crudEndpoints } from 'crud-kit';

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: `https://${DOMAIN}/api/v2/`,
    prepareHeaders: (headers) => {
      headers.set('Authorization', `Bearer ${getToken()}`);
      return headers;
    },
  }),
  endpoints: (build) => ({
    user: build.query({ query: (id) => `users/${id}` }),
    ...crudEndpoints(build, 'device-credentials'),
  }),
});
