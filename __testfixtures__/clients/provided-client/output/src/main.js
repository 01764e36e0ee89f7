import axios from 'axios';
import { createApp } from 'vue';
import App from './App.vue';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile update:current_user_metadata read:current_user',
});

webAuth.parseHash((error, result) => {
  const users = axios.create({
    baseURL: 'https://acme.auth0.com/api/v2/',
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
  users.get(`users/${result.idTokenPayload.sub}`);
  createApp(App).provide('users', users).mount('#app');
});
