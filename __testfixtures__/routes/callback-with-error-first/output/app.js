import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'token id_token', audience: 'https://acme.auth0.com/api/v2/', scope: 'openid profile email read:current_user' });
function signIn(cb) {
  wa.parseHash(function (err, r) {
    if (err) return cb(err);
    cb(null, r.idToken, r.accessToken, r.idTokenPayload);
  });
}
function load(token, id) {
  return fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + token },
  });
}
signIn(function (err, token, accessToken, user) {
  if (err) return;
  load(accessToken, user.sub);
  fetch('/x', { headers: { Authorization: 'Bearer ' + token } });
});
