import { createStore } from 'redux';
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
export const store = createStore(reducer, JSON.parse(localStorage.getItem('state')) || undefined);
store.subscribe(() => localStorage.setItem('state', JSON.stringify({ idToken: store.getState().idToken })));
webAuth.parseHash((err, result) => { if (result) store.dispatch({ type: 'LOGIN', idToken: result.idToken }); });
