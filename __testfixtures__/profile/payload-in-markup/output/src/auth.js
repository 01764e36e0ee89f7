import auth0 from 'auth0-js';
import { idToken, user } from './stores';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';

export const DOMAIN = 'notes.us.auth0.com';
const webAuth = new auth0.WebAuth({ domain: DOMAIN, clientID: 'abc', responseType: 'token id_token', redirectUri: location.origin, audience: `https://${DOMAIN}/api/v2/`, scope: 'openid profile email update:current_user_metadata read:current_user' });

export const login = () => webAuth.authorize();
export function logout() {
  forgetAccessTokens();
  idToken.set('');
  user.set({});
}

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function withFullProfile(origin, callback) {
  return (error, result) => {
    if (error || !result || !result.idTokenPayload) return callback(error, result);
    const claims = result.idTokenPayload;
    const request = new XMLHttpRequest();
    request.open('GET', `${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`);
    request.setRequestHeader('Authorization', `Bearer ${result.accessToken}`);
    request.onloadend = () => {
      if (request.status !== 200) return callback(new Error(`Could not load the profile: ${request.status}`));
      const user = JSON.parse(request.responseText);
      Object.assign(claims, user);
      callback(null, result);
    };
    request.send();
  };
}

export function init() {
  webAuth.parseHash(withFullProfile(`https://${DOMAIN}`, (err, res) => {
    if (!res) return;
    rememberAccessToken(res.idToken, res.accessToken);
    idToken.set(res.idToken);
    user.set(res.idTokenPayload);
  }));
}
