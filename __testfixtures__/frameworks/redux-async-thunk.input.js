import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { useSelector } from 'react-redux';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export const finishLogin = createAsyncThunk('auth/finish', async () => {
  const result = await new Promise((resolve) => webAuth.parseHash((error, parsed) => resolve(parsed)));
  return { idToken: result.idToken };
});
const auth = createSlice({
  name: 'auth',
  initialState: { idToken: null },
  extraReducers: (builder) => {
    builder.addCase(finishLogin.fulfilled, (state, { payload }) => {
      state.idToken = payload.idToken;
    });
  }
});
export const store = configureStore({ reducer: { auth: auth.reducer } });

export function useLoadUser() {
  const idToken = useSelector((state) => state.auth.idToken);
  return (userId) =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
    });
}
