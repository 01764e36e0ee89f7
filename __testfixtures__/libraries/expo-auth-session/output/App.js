import * as AuthSession from 'expo-auth-session';
import { jwtDecode } from 'jwt-decode';
import { useEffect, useState } from 'react';
import { Button } from 'react-native';

const accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token);
}

const TENANT = 'https://acme.auth0.com';
const discovery = { authorizationEndpoint: `${TENANT}/authorize` };

export default function App() {
  const [token, setToken] = useState(null);
  const [request, response, open] = AuthSession.useAuthRequest(
    {
      clientId: 'CLIENT_ID',
      redirectUri: AuthSession.makeRedirectUri(),
      responseType: 'token id_token',
      scopes: ['openid', 'profile', 'update:current_user_metadata'],
      extraParams: { nonce: String(Date.now()), audience: `${TENANT}/api/v2/` },
    },
    discovery,
  );

  useEffect(() => {
    if (response?.type === 'success') setToken(rememberAccessToken(response.params.id_token, response.params.access_token));
  }, [response]);

  const optIn = () =>
    fetch(`${TENANT}/api/v2/users/${jwtDecode(token).sub}`, {
      method: 'PATCH',
      headers: { Authorization: `Bearer ${accessTokenFor(token)}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ user_metadata: { push: true } }),
    });

  return token ? <Button title="Notify me" onPress={optIn} /> : <Button title="Sign in" disabled={!request} onPress={() => open()} />;
}
