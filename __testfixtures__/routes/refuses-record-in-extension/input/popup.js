import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
webAuth.parseHash((e, r) => r && chrome.storage.local.set({ jwt: r.idToken }));
