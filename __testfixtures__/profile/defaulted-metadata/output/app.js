const lock = new Auth0Lock('abc', 'example.auth0.com', { auth: { responseType: 'token id_token', audience: 'https://example.auth0.com/api/v2/', params: { scope: 'openid profile email update:current_user_metadata read:current_user' } } });

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.getUserInfo(accessToken, (error, claims) => {
    if (error) return callback(error);
    const request = new XMLHttpRequest();
    request.open('GET', `${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`);
    request.setRequestHeader('Authorization', `Bearer ${accessToken}`);
    request.onloadend = () => {
      if (request.status !== 200) return callback(new Error(`Could not load the profile: ${request.status}`));
      const user = JSON.parse(request.responseText);
      Object.assign(claims, user);
      callback(null, claims);
    };
    request.send();
  });
}

lock.on('authenticated', (result) => {
  getFullProfile(lock, 'https://example.auth0.com', result.accessToken, (error, profile) => {
    if (!profile.user_metadata) profile.user_metadata = {};
    const management = new auth0.Management({ domain: 'example.auth0.com', token: result.accessToken });
    management.patchUserMetadata(profile.sub, { visits: (profile.user_metadata.visits || 0) + 1 }, done);
  });
});
