import auth0 from 'auth0-js';

const domain = process.env.AUTH0_DOMAIN;
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token' });

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
