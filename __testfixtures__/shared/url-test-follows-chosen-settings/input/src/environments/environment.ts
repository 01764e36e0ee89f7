const dev = { domain: 'dev.auth0.com', mgmt: 'https://dev.auth0.com/api/v2/' };
const prod = { domain: 'prod.auth0.com', mgmt: 'https://prod.auth0.com/api/v2/' };
export const environment = location.hostname === 'localhost' ? dev : prod;
