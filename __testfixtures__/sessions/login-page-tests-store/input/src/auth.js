import auth0 from 'auth0-js';
import store from './store';
const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', redirectUri: location.origin + '/callback', responseType: 'id_token', scope: 'openid profile' });
export const login = () => webAuth.authorize();
export function handle() {
  return new Promise((resolve, reject) => {
    webAuth.parseHash((err, res) => {
      if (err) return reject(err);
      localStorage.setItem('id_token', res.idToken);
      localStorage.setItem('user', JSON.stringify(res.idTokenPayload));
      store.commit('setUser', res.idTokenPayload);
      resolve();
    });
  });
}
export function logout() {
  localStorage.removeItem('id_token');
  localStorage.removeItem('user');
  store.commit('setUser', null);
}
export function isAuthenticated() {
  return !!localStorage.getItem('id_token');
}
