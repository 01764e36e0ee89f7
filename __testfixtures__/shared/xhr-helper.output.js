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

function get(url, done) {
  var xhr = new XMLHttpRequest();
  xhr.open('GET', url);
  var isManagementCall = url.indexOf('https://' + DOMAIN + '/api/v2/') === 0;
  xhr.setRequestHeader(
    'Authorization',
    'Bearer ' + (isManagementCall
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token'))
  );
  xhr.onload = done;
  xhr.send();
}

function load(id, done) {
  get('https://' + DOMAIN + '/api/v2/users/' + id, done);
}

get('/orders', console.log);
