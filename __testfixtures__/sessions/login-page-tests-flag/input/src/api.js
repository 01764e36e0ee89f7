export const me = () => fetch(`https://acme.auth0.com/api/v2/users/${localStorage.getItem('sub')}`, { headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` } });
