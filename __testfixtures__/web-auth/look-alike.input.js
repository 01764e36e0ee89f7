import { WebAuth } from './own-auth';
import auth0 from 'auth0-js';

export const own = new WebAuth({ domain: 'acme.auth0.com', responseType: 'id_token' });
export const signIn = () => new auth0.WebAuth({ domain: 'acme.auth0.com', responseType: 'id_token' }).authorize();
export const orders = (token) => fetch('https://shop.example.com/api/v2/users/me', { headers: { Authorization: token } });
