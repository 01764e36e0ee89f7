import { useSyncExternalStore } from 'react';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
let token = null;
const subs = new Set();
webAuth.parseHash((e, r) => {
  token = r.idToken;
  subs.forEach((f) => f());
});
const useToken = () =>
  useSyncExternalStore(
    (f) => {
      subs.add(f);
      return () => subs.delete(f);
    },
    () => token,
  );
export function Me() {
  const t = useToken();
  fetch('https://acme.auth0.com/api/v2/users/me', { headers: { Authorization: `Bearer ${t}` } });
}
