import auth0 from 'auth0-js';
import store from 'some-store';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  store.set('session', result);
  fetch(`https://acme.auth0.com/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
});
