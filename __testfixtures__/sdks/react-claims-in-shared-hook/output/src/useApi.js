import { useAuth0 } from '@auth0/auth0-react';
import { useCallback } from 'react';
export function useApi() {
  const { getIdTokenClaims, getAccessTokenSilently } = useAuth0();
  return useCallback(async (url, options = {}) => {
    const { __raw: token } = await getIdTokenClaims();
    const isManagementCall = String(url).startsWith('https://acme.auth0.com/api/v2/');
    const res = await fetch(url, {
      ...options,
      headers: {
        ...options.headers,
        Authorization: `Bearer ${isManagementCall ? await getAccessTokenSilently() : token}`
      }
    });
    return res.json();
  }, [getIdTokenClaims, getAccessTokenSilently]);
}
