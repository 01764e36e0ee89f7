import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

export const api = createApi({
  baseQuery: fetchBaseQuery({
    baseUrl: `https://${DOMAIN}/api/v2/`,
    prepareHeaders: (h) => h.set('Authorization', `Bearer ${localStorage.getItem('id_token')}`),
  }),
  endpoints: (b) => ({ user: b.query({ query: (id) => `users/${id}` }) }),
});
