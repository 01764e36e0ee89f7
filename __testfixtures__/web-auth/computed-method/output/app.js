import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/'
});
export const login = (popup) => (popup ? wa.popup : wa).authorize({ scope: 'openid read:current_user' }, done);
export const other = (kind) =>
  wa[kind === 'silent' ? 'checkSession' : 'renewAuth']({ scope: 'openid email read:current_user' }, done);
wa.parseHash(done);
function done(e, r) {
  fetch('https://acme.auth0.com/api/v2/users/1', {
    headers: { Authorization: 'Bearer ' + r.accessToken },
  });
}
