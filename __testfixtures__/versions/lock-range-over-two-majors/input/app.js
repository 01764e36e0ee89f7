import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('CLIENT_ID', 'example.auth0.com');

lock.on('authenticated', ({ idToken, idTokenPayload }) => {
  fetch(`https://example.auth0.com/api/v2/users/${idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${idToken}` },
  });
});
