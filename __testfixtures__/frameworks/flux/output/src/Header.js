import Auth0Lock from 'auth0-lock';
import AuthActions from './AuthActions';
const lock = new Auth0Lock('abc', 'flux.auth0.com', { auth: { responseType: 'token id_token', audience: 'https://flux.auth0.com/api/v2/', params: { scope: 'openid profile email update:current_user_metadata' } } });
lock.on('authenticated', r => lock.getUserInfo(r.accessToken, (e, profile) => AuthActions.logUserIn(profile, r.idToken, r.accessToken)));
export const login = () => lock.show();
