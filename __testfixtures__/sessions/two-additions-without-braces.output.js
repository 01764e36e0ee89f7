import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

function keep(idToken) {
  localStorage.setItem('id_token', idToken);
}

export const finishSignIn = () => webAuth.parseHash((error, result) => result && (
  localStorage.setItem('access_token', result.accessToken),
  localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000)),
  keep(result.idToken)
));

export function renew() {
  webAuth.checkSession({}, (error, result) => {
    if (result) {
      localStorage.setItem('id_token', result.idToken);
      localStorage.setItem('access_token', result.accessToken);
      localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
    } else {
      localStorage.removeItem('id_token');
      localStorage.removeItem('access_token');
      localStorage.removeItem('access_token_expires_at');
    }
  });
}

export function signInByPopup() {
  webAuth.popup.authorize({}, (error, result) => {
    localStorage.setItem('access_token', result.accessToken);
    localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
    return keep(result.idToken);
  });
}

export const signOut = () => {
  localStorage.removeItem('id_token');
  localStorage.removeItem('access_token');
  localStorage.removeItem('access_token_expires_at');
};

export const isSignedIn = () => Boolean(localStorage.getItem('id_token')) &&
  Date.now() < Number(localStorage.getItem('access_token_expires_at'));

export function loadUser(id) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` },
  });
}
