import Vue from 'vue';
import VueResource from 'vue-resource';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

Vue.use(VueResource);
Vue.http.interceptors.push((request) => {
  const isManagementCall = request.url.startsWith(`https://${DOMAIN}/api/v2/`);
  request.headers.set(
    'Authorization',
    `Bearer ${isManagementCall
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token')}`
  );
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
