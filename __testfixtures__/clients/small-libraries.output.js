import got from 'got';
import ky from 'ky';
import { ofetch } from 'ofetch';
import request from 'request';
import superagent from 'superagent';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user update:current_user_metadata',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

const API = `https://${DOMAIN}/api/v2`;

export const viaRequest = (id, done) => request.get(`${API}/users/${id}`, {
  auth: { bearer: localStorage.getItem('access_token') }
}, done);

export const viaRequestAuth = (id) => request.get(`${API}/users/${id}`).auth(
  null,
  null,
  true,
  localStorage.getItem('access_token')
);

export const viaSuperagent = (id, theme) =>
  superagent
    .patch(`${API}/users/${id}`)
    .set('Authorization', `Bearer ${localStorage.getItem('access_token')}`)
    .send({ user_metadata: { theme } });

export const viaSuperagentAuth = (id) => superagent('GET', `${API}/users/${id}`).auth(localStorage.getItem('access_token'), { type: 'bearer' });

export const viaGot = (id) => got(`users/${id}`, {
  prefixUrl: API,
  headers: { authorization: `Bearer ${localStorage.getItem('access_token')}` }
});

export const viaKy = (id, theme) =>
  ky.patch(`${API}/users/${id}`, {
    json: { user_metadata: { theme } },
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
  });

export const viaOfetch = (id) => ofetch(`/users/${id}`, {
  baseURL: API,
  headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }
});
