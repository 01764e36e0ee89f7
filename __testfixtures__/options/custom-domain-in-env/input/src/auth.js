import auth0 from 'auth0-js';
const webAuth = new auth0.WebAuth({
  domain: process.env.REACT_APP_AUTH0_DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  scope: process.env.REACT_APP_AUTH0_SCOPE,
});
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => { localStorage.setItem('id_token', r.idToken); });
export const me = (id) => fetch(`https://${process.env.REACT_APP_AUTH0_DOMAIN}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
