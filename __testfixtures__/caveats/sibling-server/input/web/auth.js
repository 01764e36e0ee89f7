import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';

new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token' }).parseHash((error, result) => {
  new auth0.Management({ domain, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
