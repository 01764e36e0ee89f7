import auth0 from 'auth0-js';

export const account = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email update:current_user_metadata'
});
export const orders = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', audience: 'https://orders.example.com' });
