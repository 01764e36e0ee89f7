// @flow
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

type Session = {
  idToken: string,
  name: string
};

let session: Session;
webAuth.parseHash((error: ?Error, result: Object) => {
  session = { idToken: result.idToken, name: 'me' };
});

export const loadUser = (userId: string) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.idToken}` }
  });
