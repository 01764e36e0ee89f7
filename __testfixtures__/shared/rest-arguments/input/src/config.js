export const DOMAIN = 'acme.auth0.com';
