import { createApi, fetchBaseQuery, retry } from '@reduxjs/toolkit/query/react';
const baseQuery = fetchBaseQuery({
  baseUrl: `https://${import.meta.env.VITE_AUTH0_DOMAIN}/api/v2/`,
  prepareHeaders(headers) {
    headers.set('Authorization', `Bearer ${localStorage.getItem('access_token')}`);
  },
});
export const api = createApi({
  baseQuery: retry(baseQuery, { maxRetries: 2 }),
  endpoints: () => ({}),
});
export const tagged = api.enhanceEndpoints({ addTagTypes: ['User'] });
