import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata read:current_user' },
    responseType: 'token id_token'
  }
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, (error, claims) => {
    if (error) return callback(error);
    fetch(`${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    }).then((response) => {
      if (response.ok) return response.json();
      throw new Error(`Could not load the profile: ${response.status}`);
    }).then((user) => {
      Object.assign(claims, user);
      callback(null, claims);
    }, callback);
  });
}

lock.on('authenticated', (result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
  getFullProfile(lock, 'https://acme.auth0.com', result.accessToken, (error, profile) => {
    localStorage.setItem('profile', JSON.stringify(profile));
  });
});

export const getProfile = () => JSON.parse(localStorage.getItem('profile'));

export const saveAddress = (address) =>
  fetch(`https://acme.auth0.com/api/v2/users/${getProfile().user_id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
    body: JSON.stringify({ user_metadata: { address } }),
  });
