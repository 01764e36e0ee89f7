import { createStore } from 'redux';
import { persistReducer } from 'redux-persist';
import storage from 'redux-persist/lib/storage';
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
function reducer(state = { idToken: null }, action) {
  switch (action.type) {
    case 'LOGIN': return { ...state, idToken: action.idToken };
    default: return state;
  }
}
export const store = createStore(persistReducer({ key: 'auth', storage, whitelist: ['idToken'] }, reducer));
webAuth.parseHash((err, result) => { if (result) store.dispatch({ type: 'LOGIN', idToken: result.idToken }); });
