import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { DOMAIN } from './auth0';
import { refresh, slice } from './slice';
import type { RootState } from './store';
const raw = fetchBaseQuery({ baseUrl: 'https://api.acme.test', prepareHeaders: (h, { getState }) => {
  const { token } = (getState() as RootState).auth;
  if (token) h.set('authorization', `Bearer ${token}`);
  return h;
} });
const baseQuery: typeof raw = async (args, api, extra) => {
  let r = await raw(args, api, extra);
  if (r.error?.status === 401) {
    await api.dispatch(refresh());
    r = await raw(args, api, extra);
    if (r.error) api.dispatch(slice.actions.loggedOut());
  }
  return r;
};
export const api = createApi({ baseQuery, endpoints: (b) => ({
  todos: b.query<string[], void>({ query: () => '/todos' }),
  me: b.query<object, string>({ query: (id) => `https://${DOMAIN}/api/v2/users/${id}` }),
}) });
