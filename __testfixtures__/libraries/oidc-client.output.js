import { UserManager } from 'oidc-client-ts';

const manager = new UserManager({
  authority: 'https://acme.auth0.com',
  client_id: 'abc',
  extraQueryParams: { audience: 'https://acme.auth0.com/api/v2/' },
  scope: 'openid read:current_user'
});
export const signUp = () => manager.signinRedirect({
  extraQueryParams: { screen_hint: 'signup', audience: 'https://acme.auth0.com/api/v2/' }
});
export async function load(id) {
  const user = await manager.getUser();
  return fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${user.access_token}` } });
}
