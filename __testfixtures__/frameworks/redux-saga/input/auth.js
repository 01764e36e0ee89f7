import { combineReducers, createStore } from 'redux';
import { createAction, handleActions } from 'redux-actions';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const signedIn = createAction('SIGNED_IN');
const auth = handleActions(
  { [signedIn]: (state, { payload }) => ({ ...state, idToken: payload.idToken }) },
  { idToken: null }
);
export const store = createStore(combineReducers({ auth }));
export const selectIdToken = (state) => state.auth.idToken;

webAuth.parseHash((error, result) => store.dispatch(signedIn(result)));
