import { create } from 'zustand';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const useSession = create((set) => ({
  idToken: null,
  accessToken: null,
  finishLogin: () => webAuth.parseHash((error, result) => set({ idToken: result.idToken, accessToken: result.accessToken })),
  signOut: () => set({ idToken: null, accessToken: null })
}));

export function useLoadUser() {
  const accessToken = useSession((state) => state.accessToken);
  return (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
}
export const reloadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${useSession.getState().accessToken}` }
  });
