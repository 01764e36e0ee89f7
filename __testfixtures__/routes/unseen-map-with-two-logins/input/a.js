import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
const staff = new auth0.WebAuth({
  domain: 'staff.auth0.com',
  clientID: 'S',
  responseType: 'token id_token',
  scope: 'openid',
});
const tokens = new Map();
webAuth.parseHash((e, r) => r && tokens.set('user', { jwt: r.idToken }));
staff.checkSession({}, (e, r) => r && tokens.set('staff', { jwt: r.idToken }));
export const me = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${tokens.get('user').jwt}` },
  });
