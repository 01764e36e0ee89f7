export const AUTH_CONFIG = {
  domain: 'example.auth0.com',
  clientId: 'notes',
  callbackUrl: 'https://app.example.com/callback'
};

export const API_URL = 'https://api.example.com';
