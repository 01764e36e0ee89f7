import auth0 from 'auth0-js';
import decode from 'jwt-decode';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid app_metadata' });

webAuth.parseHash((error, { idToken }) => {
  const claims = decode(idToken);
  showMenu(claims.app_metadata.roles);
  new auth0.Management({ domain, token: idToken }).getUser(claims.sub, show);
});
