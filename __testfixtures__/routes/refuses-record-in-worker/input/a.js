import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
const w = new Worker(new URL('./w.js', import.meta.url));
webAuth.parseHash((e, r) => r && w.postMessage({ jwt: r.idToken, id: r.idTokenPayload.sub }));
