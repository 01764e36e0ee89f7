import axios from 'axios';

export const tenant = axios.create({ baseURL: 'https://acme.auth0.com' });
