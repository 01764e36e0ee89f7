import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user'
});

export const signIn = () => webAuth.authorize();

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});

webAuth.checkSession({}, (error, result) => {
  greet(result.idTokenPayload.sub);
  fetch('https://stats.example.com/visits', { headers: { Authorization: `Bearer ${result.accessToken}` } });
});
