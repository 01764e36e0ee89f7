import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid',
});

function loadUser(id) {
  return fetch(`https://${domain}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}

webAuth.parseHash((error, result) => {
  if (error) return;
  localStorage.setItem('id_token', result.idToken);
  loadUser(result.idTokenPayload.sub);
  localStorage.setItem('access_token', result.accessToken);
});
