import React, { createContext, useContext, useEffect, useReducer } from 'react';
import { Auth0DecodedHash } from 'auth0-js';
import { webAuth } from './client';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';

interface State { idToken: string | null; userId: string | null; expiresAt: number }
type Action = { type: 'login'; result: Auth0DecodedHash } | { type: 'logout' };
const initial: State = { idToken: null, userId: null, expiresAt: 0 };
function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'login':
      rememberAccessToken(action.result.idToken, action.result.accessToken);
      return {
        idToken: action.result.idToken!,
        userId: action.result.idTokenPayload.sub,
        expiresAt: Math.min(action.result.idTokenPayload.exp, action.result.idTokenPayload.iat + action.result.expiresIn!) * 1000
      };
    case 'logout':
      return initial;
  }
}
const Ctx = createContext({ state: initial, logout: () => {} });
export const useAuth = () => useContext(Ctx);
export const AuthProvider: React.FC = ({ children }) => {
  const [state, dispatch] = useReducer(reducer, initial);
  const renew = () => webAuth.checkSession({}, (err, result) => err ? webAuth.authorize() : dispatch({ type: 'login', result }));
  useEffect(() => {
    if (/id_token/.test(window.location.hash)) {
      webAuth.parseHash((err, result) => result && dispatch({ type: 'login', result }));
    } else renew();
  }, []);
  useEffect(() => {
    if (!state.expiresAt) return;
    const t = setTimeout(renew, state.expiresAt - Date.now() - 60000);
    return () => clearTimeout(t);
  }, [state.expiresAt]);
  const logout = () => { forgetAccessTokens(); dispatch({ type: 'logout' }); webAuth.logout({}); };
  return <Ctx.Provider value={{ state, logout }}>{children}</Ctx.Provider>;
};
