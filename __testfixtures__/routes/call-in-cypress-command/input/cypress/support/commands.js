export const reset = (id) =>
  fetch(`${Cypress.env('auth0_audience')}users/${id}`, {
    method: 'PATCH',
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
    body: JSON.stringify({ user_metadata: {} }),
  });
