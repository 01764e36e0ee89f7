import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  scope: 'openid',
});

function keep(idToken) {
  localStorage.setItem('id_token', idToken);
}

export const finishSignIn = () => webAuth.parseHash((error, result) => result && keep(result.idToken));

export function renew() {
  webAuth.checkSession({}, (error, result) => {
    if (result) localStorage.setItem('id_token', result.idToken);
    else localStorage.removeItem('id_token');
  });
}

export function signInByPopup() {
  webAuth.popup.authorize({}, (error, result) => keep(result.idToken));
}

export const signOut = () => localStorage.removeItem('id_token');

export const isSignedIn = () => Boolean(localStorage.getItem('id_token'));

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}
