import auth0 from 'auth0-js';
import { ref } from 'vue';
import { rememberAccessToken } from './access-tokens';

export const webAuth = new auth0.WebAuth({
  domain: 'shop.eu.auth0.com',
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://shop.eu.auth0.com/api/v2/',
  scope: 'openid update:current_user_metadata'
});
const token = ref(null);
const sub = ref(null);
webAuth.parseHash((err, res) => {
  rememberAccessToken(res?.idToken, res?.accessToken);
  token.value = res?.idToken;
  sub.value = res?.idTokenPayload.sub;
});
export function useSession() {
  return { token, sub };
}
