var DOMAIN = 'acme.auth0.com';

function toQuery(fields) {
  return Object.keys(fields).map(function (key) {
    return key + '=' + encodeURIComponent(fields[key]);
  }).join('&');
}

function signIn(nonce) {
  location.href = 'https://' + DOMAIN + '/authorize?' + toQuery({
    response_type: 'token id_token',
    audience: 'https://' + DOMAIN + '/api/v2/',
    scope: 'openid read:current_user',
    nonce: nonce
  });
}

function loadUser(id) {
  var token = /access_token=([^&]*)/.exec(location.hash)[1];
  return fetch('https://' + DOMAIN + '/api/v2/users/' + id, { headers: { Authorization: 'Bearer ' + token } });
}
