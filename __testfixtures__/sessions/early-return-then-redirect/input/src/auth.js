import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'token id_token', scope: 'openid profile' });
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, result) => {
    if (err) return;
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('expires_at', Date.now() + result.expiresIn * 1000);
  });
}
export function save(id, data) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { method: 'PATCH', headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` }, body: JSON.stringify({ user_metadata: data }) });
}
export function isAuthenticated() { return Date.now() < Number(localStorage.getItem('expires_at')); }
export function homePage() { if (!isAuthenticated()) location.href = '/login'; }
export function loginPage() {
  if (!localStorage.getItem('id_token')) return;
  location.href = '/home';
}
