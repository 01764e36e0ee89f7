export const environment = {
  auth0: { domain: 'acme.auth0.com', clientId: 'xyz' },
};
