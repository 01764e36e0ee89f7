import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('client', 'acme.auth0.com', {
  auth: { audience: 'https://api.acme.example', responseType: 'token id_token' },
});

// The login's own access token is for another API, so this one is asked for silently.
function getManagementToken(scope) {
  const options = {
    audience: 'https://acme.auth0.com/api/v2/',
    scope,
    responseType: 'token'
  };
  return new Promise((resolve, reject) => {
    lock.checkSession(options, (error, result) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

lock.on('authenticated', ({ idTokenPayload }) => {
  getManagementToken('read:current_user').then((accessToken) => {
    return fetch(`https://acme.auth0.com/api/v2/users/${idTokenPayload.sub}`, {
      headers: { Authorization: `Bearer ${accessToken}` },
    });
  }).then(console.log, console.error);
});
