import Auth0Lock from 'auth0-lock';
import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const options = {
  autoclose: true,
  auth: {
    redirectUrl: location.origin,
    responseType: 'token id_token',
    params: { scope: 'openid read:current_user' },
    audience: `https://${domain}/api/v2/`
  },
};
const lock = new Auth0Lock('abc', domain, options);
const signUpLock = new Auth0Lock('abc', domain, { ...options, initialScreen: 'signUp' });
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile email read:current_user'
});

export const signIn = () => lock.show();
export const signUp = () => signUpLock.show();
export const renew = () => webAuth.checkSession({}, (error, result) => save(result));

function save(result) {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
}
lock.on('authenticated', save);

export const loadUser = (id, done) =>
  new auth0.Management({ domain, token: localStorage.getItem('access_token') }).getUser(id, done);
