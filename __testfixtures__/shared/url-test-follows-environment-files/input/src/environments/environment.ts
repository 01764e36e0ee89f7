export const environment = { domain: 'dev.auth0.com', mgmt: 'https://dev.auth0.com/api/v2/' };
