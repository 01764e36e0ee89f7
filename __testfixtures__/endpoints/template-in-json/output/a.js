import routes from './routes.json';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
const fill = (name, v) => routes[name].replace(/{(\w+)}/g, (_, k) => v[k]);
webAuth.parseHash((e, r) =>
  fetch(fill('user', { tenant: 'acme.auth0.com', id: 'me' }), {
    headers: { Authorization: `Bearer ${r.accessToken}` },
  }),
);
