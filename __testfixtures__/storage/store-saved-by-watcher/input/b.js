import { useAuth } from './store';
export const me = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${useAuth().jwt}` },
  });
