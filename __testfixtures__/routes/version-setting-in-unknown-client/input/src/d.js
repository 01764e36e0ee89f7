export const D = 'acme.auth0.com';
