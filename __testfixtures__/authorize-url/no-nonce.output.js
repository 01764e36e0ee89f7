export const signIn = () => location.assign('https://acme.auth0.com/authorize?response_type=token%20id_token&client_id=abc&audience=https://acme.auth0.com/api/v2/&nonce=' + crypto.getRandomValues(new Uint32Array(4)).join('-') + '&scope=openid%20read:current_user');

const token = new URLSearchParams(location.hash.slice(1)).get('access_token');
fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
