import { useAuth0 } from '@auth0/auth0-react';
import { useCallback } from 'react';
export function useToken() {
  const { getIdTokenClaims, getAccessTokenSilently } = useAuth0();
  return useCallback(async () => {
    let claims = await getIdTokenClaims();
    if (!claims || claims.exp * 1000 < Date.now()) {
      await getAccessTokenSilently({ ignoreCache: true });
      claims = await getIdTokenClaims();
    }
    return claims.__raw;
  }, [getIdTokenClaims, getAccessTokenSilently]);
}
