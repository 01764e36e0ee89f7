import auth0 from 'auth0-js';
import { defineStore } from 'pinia';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid profile',
});
export const useAuth = defineStore('auth', {
  state: () => ({ idToken: null, user: null }),
  getters: { isAuthenticated: (s) => !!s.idToken },
  actions: {
    login() { webAuth.authorize(); },
    handle() {
      webAuth.parseHash((e, r) => {
        if (!r) return;
        this.idToken = r.idToken;
        this.user = r.idTokenPayload;
      });
    },
    logout() { this.$reset(); },
  },
  persist: true,
});
