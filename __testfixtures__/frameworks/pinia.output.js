import { defineStore } from 'pinia';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const useAuth = defineStore('auth', {
  state: () => ({ idToken: null, accessToken: null }),
  actions: {
    finishLogin() {
      webAuth.parseHash((error, result) => {
        this.idToken = result.idToken;
        this.accessToken = result.accessToken;
      });
    }
  }
});

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${useAuth().accessToken}` }
  });
