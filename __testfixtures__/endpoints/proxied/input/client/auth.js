import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'token id_token', scope: 'openid' });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => { localStorage.setItem('id_token', r.idToken); });
export const me = (id) => fetch(`/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
