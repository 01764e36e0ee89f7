import { remove } from './storage';
import { forgetAccessTokens } from './access-tokens';
export const signOut = () => {
  forgetAccessTokens();
  remove('token');
};
