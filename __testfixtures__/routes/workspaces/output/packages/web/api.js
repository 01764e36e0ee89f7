import * as auth from '@shop/auth';

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  const tokens = globalThis.auth0AccessTokens || {};
  return idToken.replace(/\S+$/, (token) => tokens[token] || token);
}

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(auth.idToken)}` }
  });
