export const environment = {
  production: false,
  apiUrl: 'http://localhost:8080/api',
  auth: { domain: 'shop-dev.auth0.com', clientID: 'abc', redirect: 'http://localhost:4200/callback' }
};
