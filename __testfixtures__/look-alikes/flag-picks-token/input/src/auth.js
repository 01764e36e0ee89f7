import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const w = new auth0.WebAuth({ domain, clientID: 'abc', audience: `https://${domain}/api/v2/`, responseType: 'token id_token', scope: 'openid read:current_user' });
const tokens = {};
export const login = () => w.authorize();
export const handle = () => w.parseHash((e, r) => { tokens.id = r.idToken; tokens.access = r.accessToken; });
function call(url, { management = false } = {}) {
  return fetch(url, { headers: { Authorization: `Bearer ${management ? tokens.access : tokens.id}` } });
}
export const me = (id) => call(`https://${domain}/api/v2/users/${id}`, { management: true });
export const feed = () => call('/feed');
