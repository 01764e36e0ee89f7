import { auth0, getToken } from './auth';
export const me = (id) => auth0.users(getToken()).getUser({ id });
export const feed = () =>
  fetch('https://api.acme.io/feed', { headers: { Authorization: `Bearer ${getToken()}` } });
