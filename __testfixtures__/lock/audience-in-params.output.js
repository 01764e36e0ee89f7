import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    responseType: 'token id_token',
    params: { audience: 'https://acme.auth0.com/api/v2/', scope: 'openid read:current_user' },
    audience: 'https://acme.auth0.com/api/v2/',
  },
});

const load = ({ accessToken, idTokenPayload }) =>
  fetch(`https://acme.auth0.com/api/v2/users/${idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${accessToken}` },
  });

lock.on('authenticated', load);
lock.checkSession({}, (error, result) => load(result));
