import { auth0, getToken } from './auth';
export const me = async (id) => auth0.users(await getToken()).getUser({ id });
export const feed = async () =>
  fetch('https://api.acme.io/feed', { headers: { Authorization: `Bearer ${await getToken()}` } });
