import auth0 from 'auth0-js';
const wa = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'x',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});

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

wa.parseHash((err, r) => {
  if (!r) return;
  localStorage.setItem('access_token', r.accessToken);
  localStorage.setItem('id_token', r.idToken);
  getFullProfile(wa.client, 'acme.auth0.com', r.accessToken, (e, p) => {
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
