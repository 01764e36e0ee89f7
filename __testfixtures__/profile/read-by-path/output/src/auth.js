import _ from 'lodash';
import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile read:current_user'
});
export const login = () => webAuth.authorize();

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, domain, accessToken, callback) {
  client.userInfo(accessToken, (error, claims) => {
    if (error) return callback(error);
    const options = { domain, token: accessToken };
    new auth0.Management(options).getUser(claims.sub, (failure, user) => {
      if (failure) return callback(failure);
      Object.assign(claims, user);
      callback(null, claims);
    });
  });
}

export const handle = () => webAuth.parseHash((e, r) => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
  getFullProfile(webAuth.client, domain, r.accessToken, (err, profile) => {
    localStorage.setItem('profile', JSON.stringify(profile));
  });
});
export const isAdmin = () => _.get(JSON.parse(localStorage.getItem('profile')), 'app_metadata.admin', false);
export const me = (id) => fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
