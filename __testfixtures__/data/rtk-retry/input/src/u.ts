import { tagged } from './api';
const injected = tagged.injectEndpoints({
  endpoints: (b) => ({
    user: b.query<unknown, string>({
      query: (id) => ({ url: `users/${encodeURIComponent(id)}` }),
      providesTags: ['User'],
    }),
  }),
});
export const { useUserQuery } = injected;
