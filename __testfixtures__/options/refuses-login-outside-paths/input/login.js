import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({ domain: 'example.auth0.com', responseType: 'id_token' });
