import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import auth0 from 'auth0-js';
import { DOMAIN } from './config';
export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'id_token',
  scope: 'openid'
});
export const login = () => webAuth.authorize();
export const useAuth = create(persist(set => ({ idToken: null, busy: false, signIn: idToken => set({ idToken }) }), { name: 'auth', partialize: s => ({ idToken: s.idToken }) }));
webAuth.parseHash((err, result) => { if (result) useAuth.getState().signIn(result.idToken); });
