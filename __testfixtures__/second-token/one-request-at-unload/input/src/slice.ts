import { createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import type { Auth0DecodedHash } from 'auth0-js';
import { webAuth, DOMAIN } from './auth0';
import type { RootState } from './store';
export const finishLogin = createAsyncThunk(
  'auth/finish',
  () =>
    new Promise<Auth0DecodedHash>((res, rej) => webAuth.parseHash((e, r) => (r ? res(r) : rej(e)))),
);
export const saveMeta = createAsyncThunk<void, object, { state: RootState }>(
  'auth/meta',
  async (user_metadata, { getState }) => {
    const { idToken, sub } = getState().auth;
    await fetch(`https://${DOMAIN}/api/v2/users/${sub}`, {
      method: 'PATCH',
      headers: { Authorization: `Bearer ${idToken}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ user_metadata }),
    });
  },
);
export const slice = createSlice({
  name: 'auth',
  initialState: { idToken: '', accessToken: '', sub: '' },
  reducers: {},
  extraReducers: (b) =>
    b.addCase(finishLogin.fulfilled, (s, { payload }) => {
      s.idToken = payload.idToken!;
      s.accessToken = payload.accessToken!;
      s.sub = payload.idTokenPayload.sub;
    }),
});
