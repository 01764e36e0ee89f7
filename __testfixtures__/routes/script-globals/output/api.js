// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  const tokens = window.auth0AccessTokens || {};
  return idToken.replace(/\S+$/, (token) => tokens[token] || token);
}

function loadUser(userId) {
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(idToken)}` }
  });
}
