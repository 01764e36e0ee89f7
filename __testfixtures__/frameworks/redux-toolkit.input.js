import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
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
    signedIn(state, action) {
      state.idToken = action.payload.idToken;
    },
    signedOut: () => ({ idToken: null })
  }
});
export const { signedIn, signedOut } = auth.actions;
export const store = configureStore({ reducer: { auth: auth.reducer } });

webAuth.parseHash((error, result) => store.dispatch(signedIn({ idToken: result.idToken })));

export const loadUser = createAsyncThunk('user/load', (userId, { getState }) => {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${getState().auth.idToken}` }
  });
});
