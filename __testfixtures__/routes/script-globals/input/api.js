function loadUser(userId) {
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken}` }
  });
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
}
