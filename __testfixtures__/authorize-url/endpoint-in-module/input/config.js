export const AUTH0_DOMAIN = 'acme.auth0.com';
export const AUTHORIZE_URL = `https://${AUTH0_DOMAIN}/authorize`;
