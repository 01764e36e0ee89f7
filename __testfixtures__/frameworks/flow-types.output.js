// @flow
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

type Session = {
  accessToken?: string,
  idToken: string,
  name: string
};

let session: Session;
webAuth.parseHash((error: ?Error, result: Object) => {
  session = { idToken: result.idToken, accessToken: result.accessToken, name: 'me' };
});

export const loadUser = (userId: string) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.accessToken}` }
  });
