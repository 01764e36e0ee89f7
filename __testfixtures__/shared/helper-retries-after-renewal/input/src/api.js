import { getToken, webAuth } from './auth';
function send(url, token, retried) {
  return fetch(url, { headers: { Authorization: `Bearer ${token}` } }).then((r) => {
    if (r.status !== 401 || retried) return r.json();
    return new Promise((res) =>
      webAuth.checkSession({ scope: 'openid' }, (e, x) => {
        localStorage.setItem('id_token', x.idToken);
        res(send(url, x.idToken, true));
      }),
    );
  });
}
export const me = (id) => send(`https://acme.auth0.com/api/v2/users/${id}`, getToken());
export const list = () => send('/api/list', getToken());
