export const loadUser = (id: string, token: string) =>
  fetch(`https://shop.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${token}` },
  });
