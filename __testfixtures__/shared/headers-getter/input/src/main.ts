import { AuthService } from './auth';
const domain = 'acme.auth0.com';
const auth = new AuthService({ domain, clientID: 'x', scope: 'openid email' });
export async function load(id: string) {
  await auth.finish();
  return Promise.all([
    fetch(new URL(`/api/v2/users/${id}`, `https://${domain}`).toString(), {
      headers: { ...auth.authHeader, Accept: 'application/json' },
    }),
    fetch('/api/orders', { headers: auth.authHeader }),
  ]);
}
