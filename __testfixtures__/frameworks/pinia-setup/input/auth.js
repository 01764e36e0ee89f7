import { defineStore } from 'pinia';
import { ref } from 'vue';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export const useAuth = defineStore('auth', () => {
  const idToken = ref(null);
  webAuth.parseHash((error, result) => {
    idToken.value = result.idToken;
  });
  return { idToken };
});
