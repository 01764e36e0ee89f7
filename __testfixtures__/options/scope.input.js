import auth0 from 'auth0-js';

export const account = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });
export const orders = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', audience: 'https://orders.example.com' });
