import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  audience: 'https://acme.auth0.com/api/v2/',
  responseType: 'token id_token',
  scope: 'openid update:current_user_identities',
});

export function link(id, secondaryIdToken) {
  webAuth.checkSession({}, (error, { accessToken: idToken }) => {
    new auth0.Management({ domain: 'acme.auth0.com', token: idToken }).linkUser(id, secondaryIdToken, console.log);
  });
}
