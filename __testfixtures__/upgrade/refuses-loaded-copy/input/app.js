var lock = new Auth0Lock('CLIENT_ID', 'acme.auth0.com');

lock.on('authenticated', function (result) {
  fetch('https://acme.auth0.com/api/v2/users/' + result.idTokenPayload.sub, {
    headers: { Authorization: 'Bearer ' + result.idToken },
  });
});
