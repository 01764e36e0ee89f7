import { token } from './a';
export const me = () =>
  fetch('https://acme.auth0.com/api/v2/users/me', {
    headers: { Authorization: `Bearer ${token()}` },
  });
