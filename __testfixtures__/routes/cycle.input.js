import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

let current;
let previous;
export function rotate(next) {
  previous = current;
  current = next || previous;
}
webAuth.parseHash((error, result) => rotate(result.idToken));

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${current}` }
  });
