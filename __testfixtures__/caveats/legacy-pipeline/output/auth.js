import auth0 from 'auth0-js';
import decode from 'jwt-decode';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid offline_access read:current_user'
});

webAuth.parseHash((error, result) => {
  setTimeout(signOut, decode(result.idToken).exp * 1000 - Date.now());
  webAuth.client.delegation({ id_token: result.idToken, api_type: 'firebase' }, connect);
  fetch('https://stats.example.com/visits', { headers: { Authorization: `Bearer ${result.accessToken}` } });
  new auth0.Management({ domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
