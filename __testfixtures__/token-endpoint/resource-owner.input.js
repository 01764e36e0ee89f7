$.post('https://acme.auth0.com/oauth/ro', { connection: 'users', username: name, password: secret }, function (tokens) {
  $.ajax({ url: 'https://acme.auth0.com/api/v2/users/' + id, headers: { Authorization: 'Bearer ' + tokens.id_token } });
});
