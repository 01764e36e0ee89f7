import { Auth0Client } from '@auth0/auth0-spa-js';
const domain = 'acme.auth0.com';
const client = new Auth0Client({ domain, client_id: 'abc', audience: `https://${domain}/api/v2/`, scope: 'update:current_user_identities' });
export const login = () => client.loginWithRedirect();
export async function link() {
  const primary = await client.getIdTokenClaims();
  const accessToken = await client.getTokenSilently();
  await client.loginWithPopup({ max_age: 0 });
  const secondary = await client.getIdTokenClaims();
  await fetch(`https://${domain}/api/v2/users/${primary.sub}/identities`, { method: 'POST', headers: { Authorization: `Bearer ${accessToken}` }, body: JSON.stringify({ link_with: secondary.__raw }) });
}
