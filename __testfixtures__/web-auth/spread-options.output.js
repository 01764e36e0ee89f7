import auth0 from 'auth0-js';

const tenant = { domain: 'acme.auth0.com', clientID: 'abc' };
const scope = ['openid', 'profile', 'read:current_user'].join(' ');
const responseType = 'token id_token';

const webAuth = new auth0.WebAuth({ ...tenant, responseType, audience: `https://${tenant.domain}/api/v2/`, scope });

webAuth.parseHash((error, result) => {
  new auth0.Management({ ...tenant, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
