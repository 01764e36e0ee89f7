import auth0 from 'auth0-js';

const { AUTH0_DOMAIN, SHOP_HOST } = process.env;
const webAuth = new auth0.WebAuth({
  domain: AUTH0_DOMAIN,
  clientID: 'abc',
  audience: `https://${SHOP_HOST}/api/v2`,
  responseType: 'token id_token',
});

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: AUTH0_DOMAIN, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
