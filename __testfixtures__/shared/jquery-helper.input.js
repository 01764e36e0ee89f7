var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

function signOut() {
  localStorage.clear();
}

function send(settings) {
  settings.headers = { Authorization: 'Bearer ' + localStorage.getItem('id_token') };
  return $.ajax(settings);
}

function load(id) {
  return send({ url: 'https://' + DOMAIN + '/api/v2/users/' + id });
}

send({ url: '/orders' });
