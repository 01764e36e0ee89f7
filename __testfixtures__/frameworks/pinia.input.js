import { defineStore } from 'pinia';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const useAuth = defineStore('auth', {
  state: () => ({ idToken: null }),
  actions: {
    finishLogin() {
      webAuth.parseHash((error, result) => {
        this.idToken = result.idToken;
      });
    }
  }
});

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${useAuth().idToken}` }
  });
