import { WebAuth as Client, Management } from 'auth0-js';

const client = new Client({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });

client.checkSession({}, (error, { idToken, idTokenPayload }) => {
  new Management({ domain: 'acme.auth0.com', token: idToken }).getUser(idTokenPayload.sub, show);
});
