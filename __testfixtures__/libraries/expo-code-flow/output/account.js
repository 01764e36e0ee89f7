import { exchangeCodeAsync, refreshAsync, useAuthRequest, useAutoDiscovery } from 'expo-auth-session';

const clientId = 'CLIENT_ID';
const redirectUri = 'acme://callback';

export function useAccount(id) {
  const discovery = useAutoDiscovery('https://acme.auth0.com');
  const [request, , open] = useAuthRequest(
    {
      clientId,
      redirectUri,
      scopes: ['openid', 'offline_access', 'read:current_user'],
      extraParams: { audience: 'https://acme.auth0.com/api/v2/' }
    },
    discovery,
  );

  async function signIn() {
    const { params } = await open();
    const tokens = await exchangeCodeAsync(
      { clientId, redirectUri, code: params.code, extraParams: { code_verifier: request.codeVerifier } },
      discovery,
    );
    await fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${tokens.accessToken}` },
    });
    return tokens.refreshToken;
  }

  async function resume(refreshToken) {
    const tokens = await refreshAsync({ clientId, refreshToken, scopes: ['openid', 'read:current_user'] }, discovery);
    return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${tokens.accessToken}` },
    });
  }

  return { signIn, resume };
}
