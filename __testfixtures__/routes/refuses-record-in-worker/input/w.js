self.onmessage = ({ data }) =>
  fetch(`https://acme.auth0.com/api/v2/users/${data.id}`, {
    headers: { Authorization: `Bearer ${data.jwt}` },
  });
