import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('CLIENT_ID', 'example.auth0.com', {
  auth: {
    audience: 'https://example.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  }
});

lock.on('authenticated', ({ accessToken, idTokenPayload }) => {
  fetch(`https://example.auth0.com/api/v2/users/${idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${accessToken}` },
  });
});
