import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const store = {
  get: (key) => JSON.parse(localStorage.getItem(`shop:${key}`)),
  set: (key, value) => localStorage.setItem(`shop:${key}`, JSON.stringify(value)),
  remove: (key) => localStorage.removeItem(`shop:${key}`)
};

webAuth.parseHash((error, result) => {
  if (result) {
    store.set('token', result.idToken);
    store.set('accessToken', result.accessToken);
  } else {
    store.remove('token');
    store.remove('accessToken');
  }
});
export function signOut() {
  for (const key of ['token', 'accessToken', 'cart']) store.remove(key);
}
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${store.get('accessToken')}` }
  });
