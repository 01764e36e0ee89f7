import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid update:current_user_metadata',
});

export function handle() {
  webAuth.parseHash((err, r) => {
    if (r) {
      localStorage.setItem('id_token', r.idToken);
      localStorage.setItem('access_token', r.accessToken);
    }
  });
}
