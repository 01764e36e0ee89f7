export const load = (id) =>
  fetch(`https://example.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${localStorage.getItem('access_token')}` } });
