import { Auth0Lock } from 'auth0-lock';
import axios from 'axios';

const domain = 'acme.auth0.com';
const lock = new Auth0Lock('abc', domain, {
  auth: { responseType: 'token id_token', params: { scope: 'openid profile' } },
});

lock.on('authenticated', (result) => {
  lock.getUserInfo(result.accessToken, (error, profile) => {
    document.title = error ? error.error : profile.user_metadata.theme;
  });
  axios.get(`https://${domain}/api/v2/users/${result.idTokenPayload.sub}/enrollments`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
