import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { useSelector } from 'react-redux';
import auth0 from 'auth0-js';

const accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token);
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export const finishLogin = createAsyncThunk('auth/finish', async () => {
  const result = await new Promise((resolve) => webAuth.parseHash((error, parsed) => resolve(parsed)));
  rememberAccessToken(result.idToken, result.accessToken);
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
      headers: { Authorization: `Bearer ${accessTokenFor(idToken)}` }
    });
}
