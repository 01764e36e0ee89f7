export const environment = { domain: 'prod.auth0.com', mgmt: 'https://prod.auth0.com/api/v2/' };
