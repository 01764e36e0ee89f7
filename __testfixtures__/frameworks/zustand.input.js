import { create } from 'zustand';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export const useSession = create((set) => ({
  idToken: null,
  finishLogin: () => webAuth.parseHash((error, result) => set({ idToken: result.idToken })),
  signOut: () => set({ idToken: null })
}));

export function useLoadUser() {
  const idToken = useSession((state) => state.idToken);
  return (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
    });
}
export const reloadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${useSession.getState().idToken}` }
  });
