import { configureStore } from '@reduxjs/toolkit';
import { persistReducer } from 'redux-persist';
import storage from 'redux-persist/lib/storage';
import { api } from './api';
import { slice } from './slice';
export const store = configureStore({ reducer: { auth: persistReducer({ key: 'auth', storage }, slice.reducer), [api.reducerPath]: api.reducer }, middleware: (g) => g().concat(api.middleware) });
export type RootState = ReturnType<typeof store.getState>;
