import React from 'react';
import { connect } from 'react-redux';
import { combineReducers, createStore } from 'redux';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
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
webAuth.parseHash((error, result) => store.dispatch(signedIn(result.idToken)));

function Profile({ token, userId }) {
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${token}` }
    });
  return <button onClick={load}>Load</button>;
}
export default connect((state) => ({ token: state.auth.token }))(Profile);
