import React from 'react';
import { connect } from 'react-redux';
import { combineReducers, createStore } from 'redux';
import auth0 from 'auth0-js';

const accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token);
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const SIGNED_IN = 'SIGNED_IN';
const signedIn = (token) => ({ type: SIGNED_IN, payload: token });

function auth(state = { token: null }, action) {
  switch (action.type) {
    case SIGNED_IN:
      return { ...state, token: action.payload };
    case 'SIGNED_OUT':
      return { ...state, token: null };
    default:
      return state;
  }
}
export const store = createStore(combineReducers({ auth }));
webAuth.parseHash((error, result) => {
  rememberAccessToken(result.idToken, result.accessToken);
  store.dispatch(signedIn(result.idToken));
});

function Profile({ token, userId }) {
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(token)}` }
    });
  return <button onClick={load}>Load</button>;
}
export default connect((state) => ({ token: state.auth.token }))(Profile);
