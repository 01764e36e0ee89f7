import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  audience: `https://${domain}/api/v2/`
});

webAuth.renewAuth({
  scope: 'openid read:current_user',
  usePostMessage: true,
  responseType: 'token id_token'
}, (error, result) => {
  new auth0.Management({ domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
