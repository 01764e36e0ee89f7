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

function send(settings) {
  var isManagementCall = String(settings.url).indexOf('https://' + DOMAIN + '/api/v2/') === 0;
  settings.headers = {
    Authorization: 'Bearer ' + (isManagementCall
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token'))
  };
  return $.ajax(settings);
}

function load(id) {
  return send({ url: 'https://' + DOMAIN + '/api/v2/users/' + id });
}

send({ url: '/orders' });
