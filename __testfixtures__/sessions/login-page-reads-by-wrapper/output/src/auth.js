import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile update:current_user_metadata'
});
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, result) => {
    if (err) return;
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
    localStorage.setItem('access_token_expires_at', String(Date.now() + result.expiresIn * 1000));
    //MORE
  });
}
export function save(id, data) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { method: 'PATCH', headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` }, body: JSON.stringify({ user_metadata: data }) });
}
export function isAuthenticated() { return !!localStorage.getItem('id_token') && Date.now() < Number(localStorage.getItem('access_token_expires_at')); }
export function homePage() { if (!isAuthenticated()) location.href = '/login'; }
