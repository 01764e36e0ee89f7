import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', audience: `https://${domain}/api/v2/`, scope: 'openid update:current_user_metadata read:current_user' });

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function getFullProfile(client, origin, accessToken, callback) {
  client.userInfo(accessToken, (error, claims) => {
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

webAuth.parseHash((error, result) => {
  getFullProfile(webAuth.client, `https://${domain}`, result.accessToken, (error, profile) => {
    const visits = profile.user_metadata.visits + 1;
    new auth0.Management({ domain, token: result.accessToken }).patchUserMetadata(profile.user_id, { visits }, show);
  });
});
