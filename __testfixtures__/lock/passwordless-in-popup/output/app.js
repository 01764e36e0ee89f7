import { Auth0LockPasswordless } from 'auth0-lock';

export default function signIn(settings, done) {
  const lock = new Auth0LockPasswordless(settings.clientId, settings.domain, {
    auth: {
      redirect: false,
      params: { scope: 'openid email read:current_user' },
      audience: `https://${settings.domain}/api/v2/`,
      responseType: 'token id_token'
    },
  });
  lock.on('authenticated', ({ accessToken, idTokenPayload }) => {
    const url = `https://${settings.domain}/api/v2/users/${idTokenPayload.sub}`;
    fetch(url, { headers: { Authorization: `Bearer ${accessToken}` } }).then(done);
  });
  lock.show();
}
