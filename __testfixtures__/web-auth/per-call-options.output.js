import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid update:current_user_metadata',
});

export const signIn = () => webAuth.authorize();
export const signInWithGoogle = () => webAuth.authorize({
  connection: 'google-oauth2',
  scope: 'openid email update:current_user_metadata'
});
export const signInWithPassword = (username, password) =>
  webAuth.login({ username, password, responseType: 'token id_token' }, showError);
export const sendLink = (email) =>
  webAuth.passwordlessStart({
    connection: 'email',
    send: 'link',
    email,
    authParams: { scope: 'openid email update:current_user_metadata' }
  }, showError);

webAuth.parseHash({ responseType: 'id_token' }, (error, result) => {
  const users = new auth0.Management({ domain, token: result.accessToken });
  users.patchUserMetadata(result.idTokenPayload.sub, { seen: true }, show);
});
