import * as auth from '@shop/auth';

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${auth.idToken}` }
  });
