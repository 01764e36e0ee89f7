import merge from 'deepmerge';
export const config = merge({ audience: 'https://acme.eu.auth0.com/api/v2/' }, window.ENV);
