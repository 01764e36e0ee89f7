import Auth0Lock from 'auth0-lock';
const lock = new Auth0Lock('cid', 'band.auth0.com', {
  auth: {
    responseType: 'token id_token',
    audience: 'https://band.auth0.com/api/v2/',
    params: { scope: 'openid profile email update:current_user_metadata' }
  }
});
lock.on('authenticated', r => {
  localStorage.setItem('id_token', r.idToken);
  localStorage.setItem('access_token', r.accessToken);
  localStorage.setItem('access_token_expires_at', String(Date.now() + r.expiresIn * 1000));
  localStorage.setItem('profile', JSON.stringify(r.idTokenPayload));
  window.location = '/';
});
export const login = () => lock.show();
export const isLoggedIn = () => !!localStorage.getItem('id_token') &&
  Date.now() < Number(localStorage.getItem('access_token_expires_at'));
export const logout = () => localStorage.clear();
