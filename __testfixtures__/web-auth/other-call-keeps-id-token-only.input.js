import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid' });

export const signIn = () => webAuth.authorize();
export const ordersToken = (done) =>
  webAuth.checkSession({ audience: 'https://orders.example.com', responseType: 'token' }, done);

webAuth.parseHash((error, result) => {
  new auth0.Management({ domain, token: result.idToken }).getUser(result.idTokenPayload.sub, show);
});
