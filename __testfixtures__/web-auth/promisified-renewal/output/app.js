import auth0 from 'auth0-js';
import { promisify } from 'util';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});
const silently = promisify(wa.checkSession.bind(wa));
export const login = () => wa.authorize();
export async function me(id) {
  const r = await silently({ scope: 'openid read:current_user', responseType: 'token id_token' });
  return fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + r.accessToken },
  });
}
