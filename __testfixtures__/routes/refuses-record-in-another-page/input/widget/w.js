window.addEventListener('message', (e) =>
  fetch(`https://acme.auth0.com/api/v2/users/me`, {
    headers: { Authorization: `Bearer ${e.data.jwt}` },
  }),
);
