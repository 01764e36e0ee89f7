import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid update:current_user_metadata read:current_user'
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

webAuth.parseHash((error, result) => {
  getFullProfile(webAuth.client, domain, result.accessToken, (error, profile) => {
    const visits = profile.user_metadata.visits + 1;
    new auth0.Management({ domain, token: result.accessToken }).patchUserMetadata(profile.user_id, { visits }, show);
  });
});
