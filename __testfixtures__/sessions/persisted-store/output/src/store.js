import auth0 from 'auth0-js';
import { defineStore } from 'pinia';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
export const useAuth = defineStore('auth', {
  state: () => ({ idToken: null, user: null }),
  getters: { isAuthenticated: (s) => !!s.idToken },
  actions: {
    login() { webAuth.authorize(); },
    handle() {
      webAuth.parseHash((e, r) => {
        if (!r) return;
        rememberAccessToken(r.idToken, r.accessToken);
        this.idToken = r.idToken;
        this.user = r.idTokenPayload;
      });
    },
    logout() { forgetAccessTokens(); this.$reset(); },
  },
  persist: true,
});
