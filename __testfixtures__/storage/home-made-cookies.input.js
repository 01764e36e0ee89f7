import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function setCookie(name, value) {
  document.cookie = name + '=' + value + '; path=/';
}
function getCookie(name) {
  const pair = document.cookie.split('; ').find((one) => one.startsWith(name + '='));
  return pair && pair.split('=')[1];
}

webAuth.parseHash((error, result) => {
  setCookie('id_token', result.idToken);
});
export function signOut() {
  setCookie('id_token', '');
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${getCookie('id_token')}` }
  });
