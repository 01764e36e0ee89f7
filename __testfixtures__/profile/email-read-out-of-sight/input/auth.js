import auth0 from 'auth0-js';
import store from 'some-store';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid profile',
});

webAuth.parseHash((error, result) => {
  store.set('user', result.idTokenPayload);
  fetch(`https://acme.auth0.com/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
