import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import auth0 from 'auth0-js';
import { DOMAIN } from './config';
export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user'
});
export const login = () => webAuth.authorize();
export const useAuth = create(persist(set => ({ idToken: null, accessToken: null, busy: false, signIn: (idToken, accessToken) => set({ idToken, accessToken }) }), { name: 'auth', partialize: s => ({ idToken: s.idToken, accessToken: s.accessToken }) }));
webAuth.parseHash((err, result) => { if (result) useAuth.getState().signIn(result.idToken, result.accessToken); });
