export const get = (id) => fetch(`/proxy?url=https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
