export const environment = {
  production: true,
  apiUrl: 'https://api.shop.io/api',
  auth: { domain: 'login.shop.io', clientID: 'def', redirect: 'https://shop.io/callback' }
};
