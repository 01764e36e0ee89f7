import { Auth0Lock } from 'auth0-lock';
import axios from 'axios';

const domain = 'acme.auth0.com';
const lock = new Auth0Lock('abc', domain, {
  auth: {
    responseType: 'token id_token',
    params: { scope: 'openid profile read:current_user' },
    audience: `https://${domain}/api/v2/`
  },
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(
  client: { getUserInfo(token: string, done: typeof callback): void },
  origin: string,
  accessToken: string,
  callback: (error: auth0.Auth0Error, profile: auth0.Auth0UserProfile) => void
) {
  client.getUserInfo(accessToken, (error, claims) => {
    if (error) return callback(error, claims);
    axios.get(`${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    }).then((response) => {
      Object.assign(claims, response.data);
      callback(error, claims);
    }, (failure: auth0.Auth0Error) => callback(failure, claims));
  });
}

lock.on('authenticated', (result) => {
  getFullProfile(lock, `https://${domain}`, result.accessToken, (error, profile) => {
    document.title = error ? error.error : profile.user_metadata.theme;
  });
  axios.get(`https://${domain}/api/v2/users/${result.idTokenPayload.sub}/enrollments`, {
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
});
