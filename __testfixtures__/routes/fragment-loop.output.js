export function signIn() {
  location.href =
    'https://example.auth0.com/authorize?client_id=client&response_type=token%20id_token&audience=https://example.auth0.com/api/v2/&scope=openid%20read:current_user&nonce=' + Date.now();
}

const params = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
const match = /id_token=([^&]+)/.exec(location.hash);
const accessTokenMatch = /access_token=([^&]+)/.exec(location.hash);
const idToken = match && match[1];
const accessToken = match && accessTokenMatch[1];

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${params.access_token}` }
  });
export const reloadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
