import { defineStore } from 'pinia';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
export const useAuth = defineStore('auth', {
  state: () => ({ jwt: '' }),
  actions: {
    finish() {
      webAuth.parseHash((e, r) => {
        this.$patch({ jwt: r.idToken });
      });
    },
    logout() {
      this.$reset();
    },
  },
});
