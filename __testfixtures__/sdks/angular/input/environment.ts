export const environment = {
  auth0: { domain: 'acme-dev.auth0.com', clientId: 'abc' },
};
