import { createAsyncThunk, createSlice, isAnyOf } from '@reduxjs/toolkit';
import { parse, renew } from './auth0';
import { rememberAccessToken } from './access-tokens';
const initialState: { token?: string } = {};
export const finish = createAsyncThunk('auth/finish', async () => {
  const result = await parse();
  return rememberAccessToken(result.idToken, result.accessToken);
});
export const refresh = createAsyncThunk('auth/refresh', async () => {
  const result = await renew();
  return rememberAccessToken(result.idToken, result.accessToken);
});
export const slice = createSlice({ name: 'auth', initialState, reducers: { loggedOut: () => initialState },
  extraReducers: (b) => { b.addMatcher(isAnyOf(finish.fulfilled, refresh.fulfilled), (s, a) => { s.token = a.payload; }); } });
