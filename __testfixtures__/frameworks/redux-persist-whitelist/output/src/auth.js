import { createStore } from 'redux';
import { persistReducer } from 'redux-persist';
import storage from 'redux-persist/lib/storage';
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
export const store = createStore(persistReducer({ key: 'auth', storage, whitelist: ['idToken'] }, reducer));
webAuth.parseHash((err, result) => {
  if (result) store.dispatch({ type: 'LOGIN', idToken: rememberAccessToken(result.idToken, result.accessToken) });
});
