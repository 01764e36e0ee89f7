export const environment = { domain: '', clientId: '' };
