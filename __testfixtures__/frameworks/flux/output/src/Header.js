import Auth0Lock from 'auth0-lock';
import AuthActions from './AuthActions';
import { rememberAccessToken } from './access-tokens';
const lock = new Auth0Lock('abc', 'flux.auth0.com', {
  auth: {
    responseType: 'token id_token',
    audience: 'https://flux.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata' }
  }
});
lock.on('authenticated', r => lock.getUserInfo(r.accessToken, (e, profile) => {
  rememberAccessToken(r.idToken, r.accessToken);
  AuthActions.logUserIn(profile, r.idToken);
}));
export const login = () => lock.show();
