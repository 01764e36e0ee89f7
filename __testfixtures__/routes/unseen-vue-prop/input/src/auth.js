import { ref } from 'vue';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});

export const jwt = ref('');

webAuth.parseHash((error, result) => {
  if (result) jwt.value = result.idToken;
});
