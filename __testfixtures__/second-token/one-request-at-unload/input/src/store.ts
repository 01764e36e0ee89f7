import { configureStore } from '@reduxjs/toolkit';
import { slice } from './slice';
export const store = configureStore({ reducer: { auth: slice.reducer } });
export type RootState = ReturnType<typeof store.getState>;
