import React from 'react';
import { connect } from 'react-redux';
import { combineReducers, createStore } from 'redux';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const SIGNED_IN = 'SIGNED_IN';
const signedIn = (token, accessToken) => ({ type: SIGNED_IN, payload: token, accessToken });

function auth(state = { token: null, accessToken: null }, action) {
  switch (action.type) {
    case SIGNED_IN:
      return { ...state, token: action.payload, accessToken: action.accessToken };
    case 'SIGNED_OUT':
      return { ...state, token: null, accessToken: null };
    default:
      return state;
  }
}
export const store = createStore(combineReducers({ auth }));
webAuth.parseHash((error, result) => store.dispatch(signedIn(result.idToken, result.accessToken)));

function Profile({ accessToken: token, userId }) {
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${token}` }
    });
  return <button onClick={load}>Load</button>;
}
export default connect((state) => ({ token: state.auth.token, accessToken: state.auth.accessToken }))(Profile);
