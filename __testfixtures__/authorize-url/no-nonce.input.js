export const signIn = () => location.assign('https://acme.auth0.com/authorize?response_type=token&client_id=abc&scope=openid');

const token = new URLSearchParams(location.hash.slice(1)).get('id_token');
fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
