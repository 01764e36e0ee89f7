import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', scope: 'openid' });

webAuth.parseHash((error, result) => {
  webAuth.client.userInfo(result.accessToken, (error, profile) => {
    const visits = profile.user_metadata.visits + 1;
    new auth0.Management({ domain, token: result.idToken }).patchUserMetadata(profile.user_id, { visits }, show);
  });
});
