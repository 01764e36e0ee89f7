var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://' + DOMAIN + '/api/v2/',
  scope: 'openid update:current_user_metadata'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

function signOut() {
  localStorage.clear();
}

function save(id, metadata, done) {
  var xhr = new XMLHttpRequest();
  xhr.open('PATCH', 'https://' + DOMAIN + '/api/v2/users/' + id);
  xhr.setRequestHeader('Authorization', 'Bearer ' + localStorage.getItem('access_token'));
  xhr.onload = done;
  xhr.send(JSON.stringify({ user_metadata: metadata }));
}
