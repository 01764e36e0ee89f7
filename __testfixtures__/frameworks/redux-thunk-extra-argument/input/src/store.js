import { configureStore } from '@reduxjs/toolkit';
import auth0 from 'auth0-js';
import axios from 'axios';
import { profile } from './profile';
const management = axios.create({ baseURL: 'https://shop.eu.auth0.com/api/v2' });
export const store = configureStore({
  reducer: { profile },
  middleware: (m) => m({ thunk: { extraArgument: { management } } }),
});
export const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'id_token',
  scope: 'openid',
});
webAuth.parseHash(async (err, res) => {
  if (!res) return;
  management.defaults.headers.common.Authorization = `Bearer ${res.idToken}`;
  store.dispatch({
    type: 'loaded',
    payload: (await management.get(`/users/${res.idTokenPayload.sub}`)).data,
  });
});
