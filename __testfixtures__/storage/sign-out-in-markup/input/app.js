var wa = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'id_token' });
wa.parseHash(function (e, r) {
  localStorage.setItem('id_token', r.idToken);
});
function me(id) {
  return fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') },
  });
}
