import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
import { publish } from 'some-bus';

webAuth.parseHash((error, result) => {
  publish(result!.idTokenPayload);
  fetch(`https://acme.auth0.com/api/v2/users/${result!.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result!.idToken}` },
  });
});
