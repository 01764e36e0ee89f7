var lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_identities' },
    responseType: 'token id_token'
  }
});
var lockLink = new Auth0Lock('abc', 'acme.auth0.com', { auth: { params: { state: 'linking' } } });

lock.on('authenticated', function (result) {
  if (result.state !== 'linking') {
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
  }
});

lockLink.on('authenticated', function (result) {
  if (result.state !== 'linking') return;
  $.ajax({
    type: 'POST',
    url: 'https://acme.auth0.com/api/v2/users/' + userId + '/identities',
    data: { link_with: result.idToken },
    headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') }
  });
});
