import { atom, createStore } from 'jotai';

export const store = createStore();
export const jwtAtom = atom(null);
export const partnerKeyAtom = atom(null);
