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

function load(id) {
  return $.ajax('https://' + DOMAIN + '/api/v2/users/' + id, {
    beforeSend: function (xhr) {
      xhr.setRequestHeader('Authorization', 'Bearer ' + localStorage.getItem('id_token'));
    }
  });
}

function link(id, secondary) {
  return jQuery.post({
    url: 'https://' + DOMAIN + '/api/v2/users/' + id + '/identities',
    data: { link_with: secondary },
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') }
  });
}
