import { createAsyncThunk } from '@reduxjs/toolkit';
export const profile = (state = null, action) =>
  action.type === 'loaded' ? action.payload : state;
export const save = createAsyncThunk('save', (user_metadata, { extra, getState }) =>
  extra.management.patch(`/users/${getState().profile.user_id}`, { user_metadata }),
);
