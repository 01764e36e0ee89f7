import axios from 'axios';
import { createApp } from 'vue';
import App from './App.vue';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});

webAuth.parseHash((error, result) => {
  const users = axios.create({
    baseURL: 'https://acme.auth0.com/api/v2/',
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
  users.get(`users/${result.idTokenPayload.sub}`);
  createApp(App).provide('users', users).mount('#app');
});
