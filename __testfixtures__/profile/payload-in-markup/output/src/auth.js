import auth0 from 'auth0-js';
import { idToken, user } from './stores';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';

export const DOMAIN = 'notes.us.auth0.com';
const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  redirectUri: location.origin,
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid profile email update:current_user_metadata read:current_user'
});

export const login = () => webAuth.authorize();
export function logout() {
  forgetAccessTokens();
  idToken.set('');
  user.set({});
}

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function withFullProfile(domain, callback) {
  return (error, result) => {
    const claims = result && result.idTokenPayload;
    if (error || !claims) return callback(error, result);
    const options = { domain, token: result.accessToken };
    new auth0.Management(options).getUser(claims.sub, (failure, user) => {
      if (failure) return callback(failure);
      Object.assign(claims, user);
      callback(null, result);
    });
  };
}

export function init() {
  webAuth.parseHash(withFullProfile(DOMAIN, (err, res) => {
    if (!res) return;
    rememberAccessToken(res.idToken, res.accessToken);
    idToken.set(res.idToken);
    user.set(res.idTokenPayload);
  }));
}
