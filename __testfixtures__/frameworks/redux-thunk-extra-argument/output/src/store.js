import { configureStore } from '@reduxjs/toolkit';
import auth0 from 'auth0-js';
import axios from 'axios';
import { profile } from './profile';
import { rememberAccessToken } from './access-tokens';
const management = axios.create({ baseURL: 'https://shop.eu.auth0.com/api/v2' });
export const store = configureStore({
  reducer: { profile },
  middleware: (m) => m({ thunk: { extraArgument: { management } } }),
});
export const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://shop.eu.auth0.com/api/v2/',
  scope: 'openid update:current_user_metadata read:current_user',
});
webAuth.parseHash(async (err, res) => {
  if (!res) return;
  rememberAccessToken(res.idToken, res.accessToken);
  management.defaults.headers.common.Authorization = `Bearer ${res.idToken}`;
  store.dispatch({
    type: 'loaded',
    payload: (await management.get(`/users/${res.idTokenPayload.sub}`, {
      headers: { Authorization: `Bearer ${res.accessToken}` }
    })).data,
  });
});
