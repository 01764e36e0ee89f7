export const environment = {
  auth0: {
    domain: 'example.auth0.com',
    clientId: 'trusted-devices',
  },
};
