import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.userInfo(accessToken, (error, claims) => {
    if (error) return callback(error);
    fetch(origin + '/api/v2/users/' + encodeURIComponent(claims.sub), {
      headers: { Authorization: 'Bearer ' + accessToken }
    }).then((response) => {
      if (!response.ok) throw new Error('Could not load the profile: ' + response.status);
      return response.json();
    }).then((user) => {
      Object.assign(claims, user);
      callback(null, claims);
    }, callback);
  });
}

wa.parseHash((err, r) => {
  if (!r) return;
  localStorage.setItem('access_token', r.accessToken);
  localStorage.setItem('id_token', r.idToken);
  getFullProfile(wa.client, 'https://acme.auth0.com', r.accessToken, (e, p) => {
    render(p);
  });
});
export function renew() {
  wa.checkSession({}, (e, r) => {
    localStorage.setItem('id_token', r.idToken);
    localStorage.setItem('access_token', r.accessToken);
  });
}
function render(profile) {
  const roles = (profile.app_metadata || {}).roles;
  document.title = profile['user_id'] + roles;
}
export const logout = () => {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
};
export const get = (id) =>
  fetch('https://acme.auth0.com/api/v2/users/' + id, {
    headers: new Headers([['Authorization', 'Bearer ' + localStorage.getItem('access_token')]]),
  });
