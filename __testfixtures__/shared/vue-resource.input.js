import Vue from 'vue';
import VueResource from 'vue-resource';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

Vue.use(VueResource);
Vue.http.interceptors.push((request) => {
  request.headers.set('Authorization', `Bearer ${localStorage.getItem('id_token')}`);
});

export default {
  methods: {
    load(id) {
      return this.$http.get(`https://${DOMAIN}/api/v2/users/${id}`);
    },
    orders() {
      return this.$http.get('/orders');
    },
  },
};
