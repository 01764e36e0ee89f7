import { combineReducers, createStore } from 'redux';
import { createAction, handleActions } from 'redux-actions';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const signedIn = createAction('SIGNED_IN');
const auth = handleActions(
  { [signedIn]: (state, { payload }) => ({ ...state, idToken: payload.idToken, accessToken: payload.accessToken }) },
  { idToken: null, accessToken: null }
);
export const store = createStore(combineReducers({ auth }));
export const selectIdToken = (state) => state.auth.idToken;
export const selectAccessToken = (state) => state.auth.accessToken;

webAuth.parseHash((error, result) => store.dispatch(signedIn(result)));
