import { useSessionStorage } from '@vueuse/core';
import { defineStore } from 'pinia';
import auth0 from 'auth0-js';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

export const useAccount = defineStore('account', () => {
  const jwt = useSessionStorage('jwt', '');
  function finishLogin() {
    webAuth.parseHash((error, result) => {
      if (result) jwt.value = rememberAccessToken(result.idToken, result.accessToken);
    });
  }
  function signOut() {
    forgetAccessTokens();
    jwt.value = '';
  }
  return { jwt, finishLogin, signOut };
});
