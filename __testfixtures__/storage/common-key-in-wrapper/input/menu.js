import { store } from './store.js';

export function leave() {
  store.drop('user');
}
