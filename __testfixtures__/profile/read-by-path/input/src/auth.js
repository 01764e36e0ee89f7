import _ from 'lodash';
import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', redirectUri: location.origin, responseType: 'token id_token', scope: 'openid profile' });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  webAuth.client.userInfo(r.accessToken, (err, profile) => {
    localStorage.setItem('profile', JSON.stringify(profile));
  });
});
export const isAdmin = () => _.get(JSON.parse(localStorage.getItem('profile')), 'app_metadata.admin', false);
export const me = (id) => fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
