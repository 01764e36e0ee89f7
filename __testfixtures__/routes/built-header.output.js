import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash((error, { accessToken, idTokenPayload }) => {
  let authorization = 'Bearer ';
  authorization += accessToken;
  fetch(`https://example.auth0.com/api/v2/users/${idTokenPayload.sub}`, { headers: { authorization } });
});
