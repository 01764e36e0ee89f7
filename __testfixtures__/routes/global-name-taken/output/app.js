var webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
var idToken;
var managementToken;
webAuth.parseHash(function (error, result) {
  idToken = result.idToken;
  managementToken = result.accessToken;
});

function load(userId) {
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${managementToken}` }
  });
}
