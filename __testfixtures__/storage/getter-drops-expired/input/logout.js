import { remove } from './storage';
export const signOut = () => {
  remove('token');
};
