export const load = (id) => fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${__TOKEN__}` } });
