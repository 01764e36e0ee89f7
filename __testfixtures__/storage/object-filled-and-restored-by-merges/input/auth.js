import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', clientID: 'c', responseType: 'id_token', scope: 'openid' });

const account = { token: null };
Object.assign(account, JSON.parse(localStorage.getItem('saved')));

webAuth.parseHash((error, result) => {
  Object.assign(account, result && { token: result.idToken });
  localStorage.setItem('saved', JSON.stringify(account));
});

const headers = () => ({ Authorization: `Bearer ${account.token}` });
export const loadOrders = () => fetch('https://api.example.com/orders', { headers: headers() });
export const loadUser = (id) => fetch(`https://example.auth0.com/api/v2/users/${id}`, { headers: headers() });
