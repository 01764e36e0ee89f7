import { createAuth0 } from '@auth0/auth0-vue';
import { createApp } from 'vue';
import App from './App.vue';

const auth0 = createAuth0({
  domain: 'acme.auth0.com',
  clientId: 'CLIENT_ID',
  authorizationParams: {
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  }
});
createApp(App).use(auth0).mount('#app');
