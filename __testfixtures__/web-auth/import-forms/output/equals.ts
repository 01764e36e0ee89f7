import sdk = require('auth0-js');

const client = new sdk.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

client.renewAuth({}, (error, result) => {
  const users = new sdk.Management({ domain: 'acme.auth0.com', token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
