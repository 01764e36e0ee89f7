import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'notes',
  redirectUri: 'https://app.example.com/callback',
  responseType: 'id_token',
  scope: 'openid email'
});

export const signIn = () => webAuth.authorize();

export function signOut() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('user_id');
  localStorage.removeItem('expires_at');
}

export function isAuthenticated() {
  return Date.now() < Number(localStorage.getItem('expires_at'));
}

function setSession(result) {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('user_id', result.idTokenPayload.sub);
  localStorage.setItem('expires_at', result.idTokenPayload.exp * 1000);
}

// Finishes a login, or renews a session that has ended.
export function restoreSession(done) {
  webAuth.parseHash((error, result) => {
    if (result) setSession(result);
    if (isAuthenticated() || !localStorage.getItem('user_id')) return done();
    webAuth.checkSession({}, (failure, renewed) => {
      if (renewed) setSession(renewed);
      done();
    });
  });
}
