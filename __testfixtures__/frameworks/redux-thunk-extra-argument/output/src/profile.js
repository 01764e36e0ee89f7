import { createAsyncThunk } from '@reduxjs/toolkit';
import { accessTokenFor } from './access-tokens';
export const profile = (state = null, action) =>
  action.type === 'loaded' ? action.payload : state;
export const save = createAsyncThunk('save', (user_metadata, { extra, getState }) =>
  extra.management.patch(`/users/${getState().profile.user_id}`, { user_metadata }, {
    headers: {
      Authorization: accessTokenFor(extra.management.defaults.headers.common.Authorization)
    }
  }),
);
