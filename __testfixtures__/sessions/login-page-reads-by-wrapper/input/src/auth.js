import auth0 from 'auth0-js';
export const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'token id_token', scope: 'openid profile' });
export function login() { webAuth.authorize(); }
export function handle() {
  webAuth.parseHash((err, result) => {
    if (err) return;
    localStorage.setItem('id_token', result.idToken);
    //MORE
  });
}
export function save(id, data) {
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { method: 'PATCH', headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` }, body: JSON.stringify({ user_metadata: data }) });
}
export function isAuthenticated() { return !!localStorage.getItem('id_token'); }
export function homePage() { if (!isAuthenticated()) location.href = '/login'; }
