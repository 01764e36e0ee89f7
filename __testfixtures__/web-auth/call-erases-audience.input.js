import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  audience: `https://${domain}/userinfo`,
  responseType: 'token id_token',
  scope: 'openid',
});

export const signIn = () => webAuth.authorize({ audience: `https://${domain}/userinfo`, prompt: 'login' });
export const signUp = () => webAuth.authorize({ audience: undefined });

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
