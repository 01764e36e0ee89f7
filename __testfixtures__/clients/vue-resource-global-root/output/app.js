import Vue from 'vue';
import VueResource from 'vue-resource';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

Vue.use(VueResource);
Vue.http.options.root = 'https://acme.auth0.com/api/v2';
export const load = (id) => Vue.http.get(`users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
