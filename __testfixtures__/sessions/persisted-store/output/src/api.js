import { useAuth } from './store';
import { accessTokenFor } from './access-tokens';
export function me() {
  const auth = useAuth();
  return fetch(`https://acme.auth0.com/api/v2/users/${auth.user.sub}`, { headers: { Authorization: `Bearer ${accessTokenFor(auth.idToken)}` } });
}
