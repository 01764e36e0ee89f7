import auth0 from 'auth0-js';
import { environment } from './environment';

const webAuth = new auth0.WebAuth({
  domain: environment.domain,
  clientID: environment.clientId,
  responseType: 'token id_token',
  audience: `https://${environment.domain}/api/v2/`,
  scope: 'openid profile read:current_user',
});

webAuth.parseHash((error, result) => {
  fetch(`https://${environment.domain}/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
});
