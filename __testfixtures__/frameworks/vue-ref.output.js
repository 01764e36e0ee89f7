import { computed, ref } from 'vue';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const idToken = ref(null);
const accessToken = ref(null);
webAuth.parseHash((error, result) => {
  accessToken.value = result.accessToken;
  idToken.value = result.idToken;
});

export function useAuth() {
  return { idToken, accessToken, isSignedIn: computed(() => !!idToken.value) };
}

export function loadUser(userId) {
  const { accessToken } = useAuth();
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken.value}` }
  });
}
