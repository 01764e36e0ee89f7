import auth0 from 'auth0-js';
import { store } from './store';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'id_token',
});

webAuth.parseHash((error, result) => {
  if (result) store.dispatch({ type: 'LOGIN', token: result.idToken });
});

export function leave() {
  store.dispatch({ type: 'LOGOUT' });
}

export function loadUser(id) {
  const { token } = store.getState();
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
}
