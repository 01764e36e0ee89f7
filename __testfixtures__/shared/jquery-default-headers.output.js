var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://' + DOMAIN + '/api/v2/',
  scope: 'openid read:current_user'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

function signOut() {
  localStorage.clear();
}

$.ajaxSetup({ headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') } });

function load(id) {
  return $.ajax({
    url: 'https://' + DOMAIN + '/api/v2/users/' + id,
    headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }
  });
}

function enrollments(id) {
  return $.getJSON('https://' + DOMAIN + '/api/v2/users/' + id + '/enrollments');
}

$('#orders').load('/orders');
