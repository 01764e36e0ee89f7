const lock = new Auth0Lock('abc', 'example.auth0.com', {
  auth: {
    responseType: 'token id_token',
    audience: 'https://example.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata read:current_user' }
  }
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(client, domain, accessToken, callback) {
  client.getUserInfo(accessToken, (error, claims) => {
    if (error) return callback(error);
    const options = { domain, token: accessToken };
    new auth0.Management(options).getUser(claims.sub, (failure, user) => {
      if (failure) return callback(failure);
      Object.assign(claims, user);
      callback(null, claims);
    });
  });
}

lock.on('authenticated', (result) => {
  getFullProfile(lock, 'example.auth0.com', result.accessToken, (error, profile) => {
    if (!profile.user_metadata) profile.user_metadata = {};
    const management = new auth0.Management({ domain: 'example.auth0.com', token: result.accessToken });
    management.patchUserMetadata(profile.sub, { visits: (profile.user_metadata.visits || 0) + 1 }, done);
  });
});
