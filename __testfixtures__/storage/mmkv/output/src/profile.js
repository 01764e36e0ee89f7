import { auth0, getToken } from './auth';
import { accessTokenFor } from './access-tokens';
export const me = (id) => auth0.users(accessTokenFor(getToken())).getUser({ id });
export const feed = () =>
  fetch('https://api.acme.io/feed', { headers: { Authorization: `Bearer ${getToken()}` } });
