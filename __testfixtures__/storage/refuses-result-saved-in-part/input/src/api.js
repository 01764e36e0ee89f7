import { session } from './auth';
export const me = (id) =>
  fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${session().idToken}` },
  });
export const todos = () =>
  fetch('/api/todos', { headers: { Authorization: `Bearer ${session().idToken}` } });
