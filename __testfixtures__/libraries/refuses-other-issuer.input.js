import { UserManager } from 'oidc-client-ts';

const manager = new UserManager({ authority: 'https://sso.example.org', client_id: 'abc' });
export const signUp = () => manager.signinRedirect({ extraQueryParams: { screen_hint: 'signup' } });
export async function load(id) {
  const user = await manager.getUser();
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${user.id_token}` } });
}
