export const ROOT = 'https://acme.auth0.com/api';
