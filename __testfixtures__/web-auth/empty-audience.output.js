import auth0 from 'auth0-js';

const settings = { domain: 'acme.auth0.com', audience: '' };
const webAuth = new auth0.WebAuth({
  domain: settings.domain,
  clientID: 'abc',
  audience: `https://${settings.domain}/api/v2/`,
  responseType: 'token id_token',
});

export const signIn = (connection, scope) => webAuth.authorize({
  connection,
  scope: `${scope || 'openid profile email'} read:current_user`
});
signIn('github');
signIn('google-oauth2', 'openid email');

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain: settings.domain, token: result.accessToken }).getUser(id, show);
});
