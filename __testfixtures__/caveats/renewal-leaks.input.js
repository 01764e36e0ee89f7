import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', scope: 'openid' });

export const signIn = () => webAuth.authorize();

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});

webAuth.checkSession({}, (error, result) => {
  greet(result.idTokenPayload.user_id);
  fetch('https://stats.example.com/visits', { headers: { Authorization: `Bearer ${result.accessToken}` } });
});
