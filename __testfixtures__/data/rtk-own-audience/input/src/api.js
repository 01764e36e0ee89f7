import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, auth0 } from './auth';

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: `https://${DOMAIN}/api/v2/`,
    async prepareHeaders(headers) {
      const claims = await auth0.getIdTokenClaims();
      headers.set('Authorization', `Bearer ${claims.__raw}`);
      return headers;
    },
  }),
  endpoints: (build) => ({ user: build.query({ query: (id) => `users/${id}` }) }),
});
