import auth from './Auth';
export const ask = q => fetch('https://api.acme.io/q', { method: 'POST', body: q, headers: { Authorization: `Bearer ${auth.getIdToken()}` } });
