import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN } from './auth';

const dynamicBaseQuery = (args, api, extra) => {
  const base = fetchBaseQuery({
    baseUrl: `https://${DOMAIN}/api/v2/`,
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
  return base(args, api, extra);
};
export const api = createApi({
  baseQuery: dynamicBaseQuery,
  endpoints(build) {
    return {
      user: build.query({
        query(id) {
          return { url: `users/${id}` };
        },
      }),
      unlink: build.mutation({
        query: ({ id, p, u }) => ({ url: `users/${id}/identities/${p}/${u}`, method: 'DELETE' }),
      }),
    };
  },
});
