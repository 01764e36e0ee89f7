import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    responseType: 'token id_token',
    params: { audience: 'https://acme.auth0.com/userinfo', scope: 'openid' },
  },
});

const load = ({ idToken, idTokenPayload }) =>
  fetch(`https://acme.auth0.com/api/v2/users/${idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${idToken}` },
  });

lock.on('authenticated', load);
lock.checkSession({}, (error, result) => load(result));
