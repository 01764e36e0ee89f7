import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile email update:current_user_metadata read:current_user'
});

webAuth.parseHash(async (error, { accessToken }) => {
  const response = await fetch(`https://${domain}/userinfo`, { headers: { Authorization: `Bearer ${accessToken}` } })
    .then((userinfo) => userinfo.ok
      ? userinfo.json().then((claims) => fetch(`https://${domain}/api/v2/users/${encodeURIComponent(claims.sub)}`, {
        headers: { Authorization: `Bearer ${accessToken}` }
      }))
      : userinfo);
  const profile = await response.json();
  applyTheme(profile.user_metadata.theme);
  new auth0.Management({ domain, token: accessToken }).patchUserMetadata(profile.user_id, { seen: true }, show);
});
