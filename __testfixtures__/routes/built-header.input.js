import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

webAuth.parseHash((error, { idToken, idTokenPayload }) => {
  let authorization = 'Bearer ';
  authorization += idToken;
  fetch(`https://example.auth0.com/api/v2/users/${idTokenPayload.sub}`, { headers: { authorization } });
});
