import { useAuth0 } from '@auth0/auth0-react';
import { useCallback } from 'react';
import { rememberAccessToken } from './access-tokens';
export function useToken() {
  const { getIdTokenClaims, getAccessTokenSilently } = useAuth0();
  return useCallback(async () => {
    let claims = await getIdTokenClaims();
    if (!claims || claims.exp * 1000 < Date.now()) {
      await getAccessTokenSilently({ ignoreCache: true });
      claims = await getIdTokenClaims();
    }
    rememberAccessToken(claims.__raw, await getAccessTokenSilently().catch(() => undefined));
    return claims.__raw;
  }, [getIdTokenClaims, getAccessTokenSilently]);
}
