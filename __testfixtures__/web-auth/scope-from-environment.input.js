import auth0 from 'auth0-js';

const { AUTH0_DOMAIN, AUTH0_CLIENT_ID, AUTH0_SCOPE } = process.env;
const webAuth = new auth0.WebAuth({
  domain: AUTH0_DOMAIN,
  clientID: AUTH0_CLIENT_ID,
  audience: `https://${AUTH0_DOMAIN}/userinfo`,
  responseType: 'token id_token',
  scope: AUTH0_SCOPE,
});

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: AUTH0_DOMAIN, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
