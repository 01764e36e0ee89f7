var DOMAIN = 'acme.auth0.com';
var webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: 'https://' + DOMAIN + '/api/v2/',
  scope: 'openid read:current_user update:current_user_identities'
});

webAuth.parseHash(function (error, result) {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

function signOut() {
  localStorage.clear();
}

function load(id) {
  return $.ajax('https://' + DOMAIN + '/api/v2/users/' + id, {
    beforeSend: function (xhr) {
      xhr.setRequestHeader('Authorization', 'Bearer ' + localStorage.getItem('access_token'));
    }
  });
}

function link(id, secondary) {
  return jQuery.post({
    url: 'https://' + DOMAIN + '/api/v2/users/' + id + '/identities',
    data: { link_with: secondary },
    headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }
  });
}
