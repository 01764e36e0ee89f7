export const issuer = 'https://login.example.com';
export const api = `${issuer}/api/v2`;
