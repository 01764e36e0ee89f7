import Auth0Lock from 'auth0-lock';
import AuthActions from './AuthActions';
const lock = new Auth0Lock('abc', 'flux.auth0.com', { auth: { responseType: 'token id_token' } });
lock.on('authenticated', r => lock.getUserInfo(r.accessToken, (e, profile) => AuthActions.logUserIn(profile, r.idToken)));
export const login = () => lock.show();
