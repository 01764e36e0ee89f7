import { endpoints } from './endpoints';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

webAuth.parseHash((error, result) => {
  const headers = { Authorization: `Bearer ${result.idToken}` };
  fetch(endpoints.user(result.idTokenPayload.sub), {
    headers: { Authorization: `Bearer ${result.accessToken}` }
  });
  fetch(endpoints.orders(), { headers });
});
