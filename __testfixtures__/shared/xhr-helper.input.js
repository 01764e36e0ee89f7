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

function get(url, done) {
  var xhr = new XMLHttpRequest();
  xhr.open('GET', url);
  xhr.setRequestHeader('Authorization', 'Bearer ' + localStorage.getItem('id_token'));
  xhr.onload = done;
  xhr.send();
}

function load(id, done) {
  get('https://' + DOMAIN + '/api/v2/users/' + id, done);
}

get('/orders', console.log);
