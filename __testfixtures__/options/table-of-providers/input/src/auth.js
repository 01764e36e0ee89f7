import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', redirectUri: location.origin, responseType: 'id_token', scope: 'openid' });
const PROVIDERS = { google: { connection: 'google-oauth2' }, github: { connection: 'github', scope: 'openid email' } };
export const login = (name) => webAuth.authorize(PROVIDERS[name]);
export const handle = () => webAuth.parseHash((e, r) => { localStorage.setItem('id_token', r.idToken); });
export const me = (id) => fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
