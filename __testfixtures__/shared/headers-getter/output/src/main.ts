import { AuthService } from './auth';
import { accessTokenFor } from './access-tokens';
const domain = 'acme.auth0.com';
const auth = new AuthService({ domain, clientID: 'x', scope: 'openid email read:current_user' });
export async function load(id: string) {
  await auth.finish();
  return Promise.all([
    fetch(new URL(`/api/v2/users/${id}`, `https://${domain}`).toString(), {
      headers: {
        ...auth.authHeader,
        Accept: 'application/json',
        Authorization: accessTokenFor((auth.authHeader as Record<string, string>).Authorization)
      },
    }),
    fetch('/api/orders', { headers: auth.authHeader }),
  ]);
}
