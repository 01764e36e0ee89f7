import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  audience: `https://${domain}/api/v2/`,
  responseType: 'token id_token',
  scope: 'openid read:current_user',
});

export const signIn = () => webAuth.authorize({ audience: `https://${domain}/api/v2/`, prompt: 'login' });
export const signUp = () => webAuth.authorize({ audience: `https://${domain}/api/v2/` });

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
