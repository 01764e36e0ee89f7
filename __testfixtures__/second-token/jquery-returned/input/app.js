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

var users = {
  base: 'https://' + DOMAIN + '/api/v2/users/',
  load: function (id) {
    return $.ajax({
      url: this.base + id,
      headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
    });
  }
};

users.load('1').done(console.log).fail(console.error);
