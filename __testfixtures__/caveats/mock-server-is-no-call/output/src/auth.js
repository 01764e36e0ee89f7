import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

webAuth.parseHash((error, result) => {
  fetch(`https://acme.auth0.com/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
});
