const PROXY = 'https://cors.example.com/';
const D = 'acme.auth0.com';
export const get = (id) => fetch(`${PROXY}https://${D}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
