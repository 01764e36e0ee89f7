import { useAuth0 } from '@auth0/auth0-react';
import { useCallback } from 'react';
export function useApi() {
  const { getIdTokenClaims } = useAuth0();
  return useCallback(async (url, options = {}) => {
    const { __raw: token } = await getIdTokenClaims();
    const res = await fetch(url, { ...options, headers: { ...options.headers, Authorization: `Bearer ${token}` } });
    return res.json();
  }, [getIdTokenClaims]);
}
