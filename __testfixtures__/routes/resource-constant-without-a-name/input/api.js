const BASE = 'https://login.acme.com/api/v2';
const RESOURCE = 'users';

export const load = (token, id) =>
  fetch(`${BASE}/${RESOURCE}/${id}`, { headers: { Authorization: `Bearer ${token}` } });
