import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN } from './auth';

const baseQuery = fetchBaseQuery({
  baseUrl: `https://${DOMAIN}/api/v2`,
  prepareHeaders: (headers) => {
    headers.set('Authorization', `Bearer ${localStorage.getItem('access_token')}`);
    return headers;
  },
});

const withSignOut = async (args, api, extraOptions) => {
  const result = await baseQuery(args, api, extraOptions);
  if (result.error?.status === 401) api.dispatch({ type: 'signedOut' });
  return result;
};

export const api = createApi({ baseQuery: withSignOut, endpoints: () => ({}) });
