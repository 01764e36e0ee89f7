import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  scope: 'openid',
});

export const signIn = () => webAuth.authorize();

export function finishSignIn() {
  webAuth.parseHash((error, { idToken }) => {
    localStorage.setItem('id_token', idToken);
  });
}

export function start(showHome) {
  if (!localStorage.getItem('id_token')) return signIn();
  showHome();
}

export function signOut() {
  localStorage.removeItem('id_token');
}

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}
