import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user',
});

function loadUser(id) {
  return fetch(`https://${domain}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
}

webAuth.parseHash((error, result) => {
  if (error) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
  loadUser(result.idTokenPayload.sub);
  localStorage.setItem('access_token', result.accessToken);
});
