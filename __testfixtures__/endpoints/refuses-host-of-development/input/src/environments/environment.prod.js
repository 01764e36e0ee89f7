export const environment = { idp: 'https://acme.auth0.com' };
