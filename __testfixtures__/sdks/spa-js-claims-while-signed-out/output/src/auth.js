import { createAuth0Client } from '@auth0/auth0-spa-js';
import { create } from 'zustand';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
export const useAuth = create((set, get) => ({
  client: null,
  token: null,
  init: async () => {
    const client = await createAuth0Client({
      domain: 'acme.auth0.com',
      clientId: 'C',
      authorizationParams: {
        audience: 'https://acme.auth0.com/api/v2/',
        scope: 'openid profile email read:current_user'
      }
    });
    const claims = await client.getIdTokenClaims();
    rememberAccessToken(claims?.__raw, (claims && (await client.getTokenSilently().catch(() => undefined))));
    set({ client, token: claims?.__raw ?? null });
  },
  logout: () => {
    get().client.logout();
    forgetAccessTokens();
    set({ token: null });
  },
}));
