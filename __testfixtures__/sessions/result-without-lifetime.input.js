import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  scope: 'openid',
});

export const signIn = () => webAuth.authorize();

function keep(session) {
  localStorage.setItem('id_token', session.idToken);
}

export function finishSignIn() {
  webAuth.parseHash((error, result) => {
    keep({ idToken: result.idToken });
  });
}

export const isAuthenticated = () => !!localStorage.getItem('id_token');

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}
