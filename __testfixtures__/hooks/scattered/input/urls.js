export const MANAGEMENT = 'https://acme.auth0.com/api/v2';
