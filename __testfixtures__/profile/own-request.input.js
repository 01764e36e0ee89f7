import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token' });

webAuth.parseHash(async (error, { accessToken, idToken }) => {
  const response = await fetch(`https://${domain}/userinfo`, { headers: { Authorization: `Bearer ${accessToken}` } });
  const profile = await response.json();
  applyTheme(profile.user_metadata.theme);
  new auth0.Management({ domain, token: idToken }).patchUserMetadata(profile.user_id, { seen: true }, show);
});
