import { computed, ref } from 'vue';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const idToken = ref(null);
webAuth.parseHash((error, result) => {
  idToken.value = result.idToken;
});

export function useAuth() {
  return { idToken, isSignedIn: computed(() => !!idToken.value) };
}

export function loadUser(userId) {
  const { idToken } = useAuth();
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken.value}` }
  });
}
