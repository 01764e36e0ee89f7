import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('client', 'acme.auth0.com', {
  auth: { audience: 'https://api.acme.example', responseType: 'token id_token' },
});

lock.on('authenticated', ({ idToken, idTokenPayload }) => {
  fetch(`https://acme.auth0.com/api/v2/users/${idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${idToken}` },
  }).then(console.log, console.error);
});
