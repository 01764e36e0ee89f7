import _ from 'lodash';
import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', redirectUri: location.origin, responseType: 'token id_token', audience: `https://${domain}/api/v2/`, scope: 'openid profile read:current_user' });
export const login = () => webAuth.authorize();

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.userInfo(accessToken, (error, claims) => {
    if (error) return callback(error);
    fetch(`${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    }).then((response) => {
      if (!response.ok) throw new Error(`Could not load the profile: ${response.status}`);
      return response.json();
    }).then((user) => {
      Object.assign(claims, user);
      callback(null, claims);
    }, callback);
  });
}

export const handle = () => webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
  getFullProfile(webAuth.client, `https://${domain}`, r.accessToken, (err, profile) => {
    localStorage.setItem('profile', JSON.stringify(profile));
  });
});
export const isAdmin = () => _.get(JSON.parse(localStorage.getItem('profile')), 'app_metadata.admin', false);
export const me = (id) => fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
