import auth0 from 'auth0-js';

export const AUTH0_DOMAIN = 'example.auth0.com';

const webAuth = new auth0.WebAuth({
  domain: AUTH0_DOMAIN,
  clientID: 'dashboard',
  redirectUri: window.location.origin,
  responseType: 'id_token',
  scope: 'openid',
});

export const signIn = () => webAuth.authorize();

export function signOut() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('user_id');
}

export function resume(done) {
  webAuth.parseHash((error, result) => {
    if (result) {
      localStorage.setItem('id_token', result.idToken);
      localStorage.setItem('user_id', result.idTokenPayload.sub);
    }
    done();
  });
}
