import auth0 from 'auth0-js';
const domain = process.env.REACT_APP_DOMAIN;
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile update:current_user_metadata'
});
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
});
export function getUser(id, cb) {
  webAuth.checkSession({ audience: `https://${domain}/api/v2/`, scope: 'read:current_user' }, (err, result) => {
    if (err) return cb(err);
    new auth0.Management({ domain, token: result.accessToken }).getUser(id, cb);
  });
}
export const save = (id, m, cb) => new auth0.Management({ domain, token: localStorage.getItem('access_token') }).patchUserMetadata(id, m, cb);
