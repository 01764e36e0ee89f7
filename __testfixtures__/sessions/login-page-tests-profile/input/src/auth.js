import Auth0Lock from 'auth0-lock';
const lock = new Auth0Lock('cid', 'band.auth0.com', { auth: { responseType: 'token id_token' } });
lock.on('authenticated', r => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('profile', JSON.stringify(r.idTokenPayload));
  window.location = '/';
});
export const login = () => lock.show();
export const isLoggedIn = () => !!localStorage.getItem('id_token');
export const logout = () => localStorage.clear();
