import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid roles' });

webAuth.parseHash((error, { idToken, idTokenPayload }) => {
  showMenu(idTokenPayload.roles);
  new auth0.Management({ domain, token: idToken }).getUser(idTokenPayload.sub, show);
});
