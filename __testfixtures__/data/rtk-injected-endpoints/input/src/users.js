import { api } from './api';

export const usersApi = api.injectEndpoints({
  endpoints: (builder) => ({
    getUser: builder.query({ query: (id) => `/users/${id}` }),
    updateUser: builder.mutation({
      query: ({ id, ...patch }) => ({ url: `/users/${id}`, method: 'PATCH', body: patch }),
    }),
  }),
});

export const { useGetUserQuery, useUpdateUserMutation } = usersApi;
