var webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });

webAuth.parseHash(function (error, result) {
  fetch('https://acme.auth0.com/api/v2/users/' + result.idTokenPayload.sub + '/identities', {
    method: 'POST',
    headers: { Authorization: 'Bearer ' + result.idToken },
    body: JSON.stringify({ provider: 'github', user_id: otherId })
  });
});
