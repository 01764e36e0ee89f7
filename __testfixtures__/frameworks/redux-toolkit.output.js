import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const auth = createSlice({
  name: 'auth',
  initialState: { idToken: null, accessToken: null },
  reducers: {
    signedIn(state, action) {
      state.idToken = action.payload.idToken;
      state.accessToken = action.payload.accessToken;
    },
    signedOut: () => ({ idToken: null, accessToken: null })
  }
});
export const { signedIn, signedOut } = auth.actions;
export const store = configureStore({ reducer: { auth: auth.reducer } });

webAuth.parseHash((error, result) => store.dispatch(signedIn({ idToken: result.idToken, accessToken: result.accessToken })));

export const loadUser = createAsyncThunk('user/load', (userId, { getState }) => {
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${getState().auth.accessToken}` }
  });
});
