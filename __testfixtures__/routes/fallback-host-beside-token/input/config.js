export const root = (process.env.IDP_URL || 'https://login.acme.com') + '/api/v2/';
