import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', scope: 'openid' });

const renew = (options, done) => webAuth.checkSession({ timeout: 5000, ...options }, done);

renew({ audience: 'https://orders.example.com' }, startShop);
renew({}, (error, result) => new auth0.Management({ domain, token: result.idToken }).getUser(id, show));
