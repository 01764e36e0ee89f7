import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid' });

export const signIn = () => webAuth.authorize({
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user',
  responseType: 'token id_token'
});
export const ordersToken = (done) =>
  webAuth.checkSession({ audience: 'https://orders.example.com', responseType: 'token' }, done);

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.accessToken }).getUser(result.idTokenPayload.sub, show);
});
