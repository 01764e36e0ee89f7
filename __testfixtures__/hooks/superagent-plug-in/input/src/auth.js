import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid',
});

export function handle() {
  webAuth.parseHash((err, r) => {
    if (r) localStorage.setItem('id_token', r.idToken);
  });
}
