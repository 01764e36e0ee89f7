var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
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

function load(id) {
  return fetch('https://' + DOMAIN + '/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
  }).catch(console.error);
}
