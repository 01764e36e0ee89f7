import { useSessionStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});

export const useAccount = defineStore('account', () => {
  const jwt = useSessionStorage('jwt', '');
  function finishLogin() {
    webAuth.parseHash((error, result) => {
      if (result) jwt.value = result.idToken;
    });
  }
  function signOut() {
    jwt.value = '';
  }
  return { jwt, finishLogin, signOut };
});
