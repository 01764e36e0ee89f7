import { forgetAccessTokens } from './access-tokens';
export function onIdle() {
  for (const kind of ['id', 'refresh']) {
    forgetAccessTokens();
    localStorage.removeItem(`${kind}_token`);
  }
}
