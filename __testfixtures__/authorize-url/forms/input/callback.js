const fragment = new URLSearchParams(location.hash.slice(1));

export const loadUser = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${fragment.get('id_token')}` },
  });
