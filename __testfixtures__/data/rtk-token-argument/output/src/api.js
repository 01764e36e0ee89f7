import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN } from './auth';
import { accessTokenFor } from './access-tokens';

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: `https://${DOMAIN}/api/v2/` }),
  endpoints: (build) => ({
    getUser: build.query({
      query: ({ id, token }) => ({ url: `users/${id}`, headers: { Authorization: `Bearer ${accessTokenFor(token)}` } }),
    }),
    forgetDevice: build.mutation({
      queryFn: ({ id, token }, _api, _options, baseQuery) =>
        baseQuery({ url: `device-credentials/${id}`, method: 'DELETE', headers: { Authorization: `Bearer ${accessTokenFor(token)}` } }),
    }),
  }),
});

export const { useGetUserQuery, useForgetDeviceMutation } = api;
