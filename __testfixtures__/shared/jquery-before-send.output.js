var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://' + DOMAIN + '/api/v2/',
  scope: 'openid read:current_user',
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

function signOut() {
  localStorage.clear();
}

function authorize(xhr, settings) {
  var isManagementCall = settings.url.indexOf('https://' + DOMAIN + '/api/v2/') === 0;
  xhr.setRequestHeader(
    'Authorization',
    'Bearer ' + (isManagementCall
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token'))
  );
}
function load(id) {
  return $.ajax({ url: 'https://' + DOMAIN + '/api/v2/users/' + id, beforeSend: authorize });
}
$.ajax({ url: '/orders', beforeSend: authorize });
