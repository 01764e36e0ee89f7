import { defineStore } from 'pinia';
import { ref } from 'vue';
import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const useAuth = defineStore('auth', () => {
  const idToken = ref(null);
  webAuth.parseHash((error, result) => {
    rememberAccessToken(result.idToken, result.accessToken);
    idToken.value = result.idToken;
  });
  return { idToken };
});
