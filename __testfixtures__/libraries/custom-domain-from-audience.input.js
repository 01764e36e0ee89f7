import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'login.acme.com',
  clientID: 'CLIENT_ID',
  audience: 'https://acme.eu.auth0.com/userinfo',
  responseType: 'token id_token',
  scope: 'openid',
});

export const signIn = () => webAuth.authorize();

webAuth.parseHash((error, result) => {
  fetch(`https://login.acme.com/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
