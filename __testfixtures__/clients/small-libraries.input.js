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
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

const API = `https://${DOMAIN}/api/v2`;
const token = () => localStorage.getItem('id_token');

export const viaRequest = (id, done) => request.get(`${API}/users/${id}`, { auth: { bearer: token() } }, done);

export const viaRequestAuth = (id) => request.get(`${API}/users/${id}`).auth(null, null, true, token());

export const viaSuperagent = (id, theme) =>
  superagent
    .patch(`${API}/users/${id}`)
    .set('Authorization', `Bearer ${token()}`)
    .send({ user_metadata: { theme } });

export const viaSuperagentAuth = (id) => superagent('GET', `${API}/users/${id}`).auth(token(), { type: 'bearer' });

export const viaGot = (id) => got(`users/${id}`, { prefixUrl: API, headers: { authorization: `Bearer ${token()}` } });

export const viaKy = (id, theme) =>
  ky.patch(`${API}/users/${id}`, { json: { user_metadata: { theme } }, headers: { Authorization: `Bearer ${token()}` } });

export const viaOfetch = (id) => ofetch(`/users/${id}`, { baseURL: API, headers: { Authorization: `Bearer ${token()}` } });
