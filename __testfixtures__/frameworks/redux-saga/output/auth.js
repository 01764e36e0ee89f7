import { combineReducers, createStore } from 'redux';
import { createAction, handleActions } from 'redux-actions';
import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const signedIn = createAction('SIGNED_IN');
const auth = handleActions(
  { [signedIn]: (state, { payload }) => {
    rememberAccessToken(payload.idToken, payload.accessToken);
    return { ...state, idToken: payload.idToken };
  } },
  { idToken: null }
);
export const store = createStore(combineReducers({ auth }));
export const selectIdToken = (state) => state.auth.idToken;

webAuth.parseHash((error, result) => store.dispatch(signedIn(result)));
