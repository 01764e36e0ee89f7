import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  scope: 'openid profile email read:current_user',
  ...(navigator.language === 'fr' && { scope: 'openid locale read:current_user profile' }),
  audience: `https://${domain}/api/v2/`,
});

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
