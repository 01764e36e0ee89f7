import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid update:current_user_identities read:current_user'
});
function setSession(r) { localStorage.setItem('id_token', r.idToken); localStorage.setItem('access_token', r.accessToken); localStorage.setItem('sub', r.idTokenPayload.sub); }
export const login = (cb) => webAuth.popup.authorize({}, (e, r) => { setSession(r); cb(r); });
export function link(done) {
  const primaryToken = localStorage.getItem('id_token');
  const primaryAccessToken = localStorage.getItem('access_token');
  const primaryId = localStorage.getItem('sub');
  login((second) => {
    new auth0.Management({ domain, token: primaryAccessToken }).linkUser(primaryId, second.idToken, () => {
      localStorage.setItem('id_token', primaryToken);
      localStorage.setItem('access_token', primaryAccessToken);
      localStorage.setItem('sub', primaryId);
      done();
    });
  });
}
export const me = (id) => fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
