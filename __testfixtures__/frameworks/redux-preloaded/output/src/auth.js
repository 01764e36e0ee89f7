import { createStore } from 'redux';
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
function reducer(state = { idToken: null }, action) {
  switch (action.type) {
    case 'LOGIN': return { ...state, idToken: action.idToken };
    default: return state;
  }
}
export const store = createStore(reducer, JSON.parse(localStorage.getItem('state')) || undefined);
store.subscribe(() => localStorage.setItem('state', JSON.stringify({ idToken: store.getState().idToken })));
webAuth.parseHash((err, result) => {
  if (result) store.dispatch({ type: 'LOGIN', idToken: rememberAccessToken(result.idToken, result.accessToken) });
});
