import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import auth0 from 'auth0-js';
import { DOMAIN } from './config';
import { rememberAccessToken } from './access-tokens';
export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user'
});
export const login = () => webAuth.authorize();
export const useAuth = create(persist(set => ({ idToken: null, busy: false, signIn: idToken => set({ idToken }) }), { name: 'auth', partialize: s => ({ idToken: s.idToken }) }));
webAuth.parseHash((err, result) => { if (result) useAuth.getState().signIn(rememberAccessToken(result.idToken, result.accessToken)); });
