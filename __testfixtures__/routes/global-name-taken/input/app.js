var webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});
var idToken;
webAuth.parseHash(function (error, result) {
  idToken = result.idToken;
});

function load(userId) {
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
}
