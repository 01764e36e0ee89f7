import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid roles read:current_user'
});

webAuth.parseHash((error, { accessToken, idTokenPayload }) => {
  showMenu(idTokenPayload.roles);
  new auth0.Management({ domain, token: accessToken }).getUser(idTokenPayload.sub, show);
});
