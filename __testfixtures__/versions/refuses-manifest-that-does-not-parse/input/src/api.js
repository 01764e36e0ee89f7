export const get = (id) => fetch(`https://acme.eu.auth0.com/api/v2/users/${id}`, { headers: { Authorization: 'Bearer ' + localStorage.getItem('id_token') } });
