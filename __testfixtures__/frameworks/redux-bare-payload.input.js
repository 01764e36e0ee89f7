import { configureStore, createSlice } from '@reduxjs/toolkit';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const auth = createSlice({
  name: 'auth',
  initialState: { idToken: null },
  reducers: {
    setIdToken(state, action) {
      state.idToken = action.payload;
    }
  }
});
export const { setIdToken } = auth.actions;
export const store = configureStore({ reducer: { auth: auth.reducer } });

webAuth.parseHash((error, result) => {
  store.dispatch(setIdToken(result.idToken));
});

export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${store.getState().auth.idToken}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${store.getState().auth.idToken}` }
  });
