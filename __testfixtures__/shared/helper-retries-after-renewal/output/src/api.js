import { getToken, webAuth } from './auth';
import { accessTokenFor, rememberAccessToken } from './access-tokens';
function send(url, token, retried) {
  const isManagementCall = url.startsWith('https://acme.auth0.com/api/v2/');
  return fetch(url, {
    headers: { Authorization: `Bearer ${isManagementCall ? accessTokenFor(token) : token}` }
  }).then((r) => {
    if (r.status !== 401 || retried) return r.json();
    return new Promise((res) =>
      webAuth.checkSession({ scope: 'openid read:current_user' }, (e, x) => {
        rememberAccessToken(x.idToken, x.accessToken);
        localStorage.setItem('id_token', x.idToken);
        res(send(url, x.idToken, true));
      }),
    );
  });
}
export const me = (id) => send(`https://acme.auth0.com/api/v2/users/${id}`, getToken());
export const list = () => send('/api/list', getToken());
