import { useAuth } from './store';
export function me() {
  const auth = useAuth();
  return fetch(`https://acme.auth0.com/api/v2/users/${auth.user.sub}`, { headers: { Authorization: `Bearer ${auth.idToken}` } });
}
