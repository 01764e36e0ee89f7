export const environment = { idp: 'http://localhost:4000' };
