import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { useSelector } from 'react-redux';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const finishLogin = createAsyncThunk('auth/finish', async () => {
  const result = await new Promise((resolve) => webAuth.parseHash((error, parsed) => resolve(parsed)));
  return { idToken: result.idToken, accessToken: result.accessToken };
});
const auth = createSlice({
  name: 'auth',
  initialState: { idToken: null, accessToken: null },
  extraReducers: (builder) => {
    builder.addCase(finishLogin.fulfilled, (state, { payload }) => {
      state.idToken = payload.idToken;
      state.accessToken = payload.accessToken;
    });
  }
});
export const store = configureStore({ reducer: { auth: auth.reducer } });

export function useLoadUser() {
  const accessToken = useSelector((state) => state.auth.accessToken);
  return (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
}
