import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';

new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile email read:current_user'
}).parseHash((error, result) => {
  new auth0.Management({ domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
