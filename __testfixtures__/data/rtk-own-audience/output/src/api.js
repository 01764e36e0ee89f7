import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN, auth0 } from './auth';

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: `https://${DOMAIN}/api/v2/`,
    async prepareHeaders(headers) {
      headers.set('Authorization', `Bearer ${await auth0.getTokenSilently({
        authorizationParams: { audience: `https://${DOMAIN}/api/v2/`, scope: 'read:current_user' }
      })}`);
      return headers;
    },
  }),
  endpoints: (build) => ({ user: build.query({ query: (id) => `users/${id}` }) }),
});
