import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN } from './auth';

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: `https://${DOMAIN}/api/v2/` }),
  endpoints: (build) => ({
    getUser: build.query({
      query: ({ id, token }) => ({ url: `users/${id}`, headers: { Authorization: `Bearer ${token}` } }),
    }),
    forgetDevice: build.mutation({
      queryFn: ({ id, token }, _api, _options, baseQuery) =>
        baseQuery({ url: `device-credentials/${id}`, method: 'DELETE', headers: { Authorization: `Bearer ${token}` } }),
    }),
  }),
});

export const { useGetUserQuery, useForgetDeviceMutation } = api;
