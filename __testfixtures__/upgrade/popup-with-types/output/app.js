import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('CLIENT_ID', 'acme.auth0.com', {
  auth: {
    redirect: false,
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  }
});

lock.on('authenticated', function (result) {
  fetch('https://acme.auth0.com/api/v2/users/' + result.idTokenPayload.sub, {
    headers: { Authorization: 'Bearer ' + result.accessToken },
  });
});
