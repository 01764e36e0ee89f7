import { createAuth0Client } from '@auth0/auth0-spa-js';
import { create } from 'zustand';
export const useAuth = create((set, get) => ({
  client: null,
  token: null,
  init: async () => {
    const client = await createAuth0Client({ domain: 'acme.auth0.com', clientId: 'C' });
    const claims = await client.getIdTokenClaims();
    set({ client, token: claims?.__raw ?? null });
  },
  logout: () => {
    get().client.logout();
    set({ token: null });
  },
}));
