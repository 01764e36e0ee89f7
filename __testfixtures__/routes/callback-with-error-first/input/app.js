import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'id_token' });
function signIn(cb) {
  wa.parseHash(function (err, r) {
    if (err) return cb(err);
    cb(null, r.idToken, r.idTokenPayload);
  });
}
function load(token, id) {
  return fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + token },
  });
}
signIn(function (err, token, user) {
  if (err) return;
  load(token, user.sub);
  fetch('/x', { headers: { Authorization: 'Bearer ' + token } });
});
