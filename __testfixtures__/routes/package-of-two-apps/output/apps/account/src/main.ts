import { createAuth } from '@shop/auth';

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor<T extends string | null | undefined>(idToken: T): T {
  if (!idToken) return idToken;
  const tokens: { [idToken: string]: string } = (globalThis as { auth0AccessTokens?: { [idToken: string]: string } }).auth0AccessTokens || {};
  return idToken.replace(/\S+$/, (token) => tokens[token] || token) as T;
}

const auth = createAuth({ domain: 'shop.eu.auth0.com', clientID: 'account', scope: 'openid email' });
auth.handle();
export const me = (id: string) => fetch(`https://shop.eu.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(auth.getToken())}` } });
