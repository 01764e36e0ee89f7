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
export const useAuth = defineStore('auth', {
  state: () => ({ jwt: '' }),
  actions: {
    finish() {
      webAuth.parseHash((e, r) => {
        rememberAccessToken(r.idToken, r.accessToken);
        this.$patch({ jwt: r.idToken });
      });
    },
    logout() {
      forgetAccessTokens();
      this.$reset();
    },
  },
});
