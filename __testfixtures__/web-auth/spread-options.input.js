import auth0 from 'auth0-js';

const tenant = { domain: 'acme.auth0.com', clientID: 'abc' };
const scope = ['openid', 'profile'].join(' ');
const responseType = 'id_token';

const webAuth = new auth0.WebAuth({ ...tenant, responseType, scope });

webAuth.parseHash((error, result) => {
  new auth0.Management({ ...tenant, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
