export const AUTH0_CLIENT_ID = 'members';
export const AUTH0_DOMAIN = 'example.auth0.com';
