import { createAsyncThunk, createSlice, isAnyOf } from '@reduxjs/toolkit';
import { parse, renew } from './auth0';
const initialState: { token?: string } = {};
export const finish = createAsyncThunk('auth/finish', async () => (await parse()).idToken);
export const refresh = createAsyncThunk('auth/refresh', async () => (await renew()).idToken);
export const slice = createSlice({ name: 'auth', initialState, reducers: { loggedOut: () => initialState },
  extraReducers: (b) => { b.addMatcher(isAnyOf(finish.fulfilled, refresh.fulfilled), (s, a) => { s.token = a.payload; }); } });
