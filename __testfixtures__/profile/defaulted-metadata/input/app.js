const lock = new Auth0Lock('abc', 'example.auth0.com', { auth: { responseType: 'token id_token' } });

lock.on('authenticated', (result) => {
  lock.getUserInfo(result.accessToken, (error, profile) => {
    if (!profile.user_metadata) profile.user_metadata = {};
    const management = new auth0.Management({ domain: 'example.auth0.com', token: result.idToken });
    management.patchUserMetadata(profile.sub, { visits: (profile.user_metadata.visits || 0) + 1 }, done);
  });
});
