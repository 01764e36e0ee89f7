import auth0 from 'auth0-js';

const { AUTH0_DOMAIN, AUTH0_CLIENT_ID, AUTH0_SCOPE } = process.env;
const webAuth = new auth0.WebAuth({
  domain: AUTH0_DOMAIN,
  clientID: AUTH0_CLIENT_ID,
  audience: `https://${AUTH0_DOMAIN}/api/v2/`,
  responseType: 'token id_token',
  scope: `${AUTH0_SCOPE || 'openid profile email'} read:current_user`,
});

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: AUTH0_DOMAIN, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
