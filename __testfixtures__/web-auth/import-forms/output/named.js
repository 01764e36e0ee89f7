import { WebAuth as Client, Management } from 'auth0-js';

const client = new Client({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

client.checkSession({}, (error, { accessToken, idTokenPayload }) => {
  new Management({ domain: 'acme.auth0.com', token: accessToken }).getUser(idTokenPayload.sub, show);
});
