import auth0 from 'auth0-js';
export const domain = 'acme.auth0.com';
export const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  scope: 'openid email',
  redirectUri: window.location.origin,
});
export const parseHash = () =>
  new Promise((res, rej) => webAuth.parseHash((e, r) => (e ? rej(e) : res(r))));
