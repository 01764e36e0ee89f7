import { z } from 'zod';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});

const Session = z.object({ idToken: z.string() });
let session;

webAuth.parseHash((error, result) => {
  if (result) session = Session.parse(result);
});

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${session.idToken}` },
  });
}
