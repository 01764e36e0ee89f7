import { useAuth0 } from '@auth0/auth0-react';
import { useEffect, useState } from 'react';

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

export default function App() {
  const { user, getIdTokenClaims, getAccessTokenSilently } = useAuth0();
  const [token, setToken] = useState();
  useEffect(() => { getIdTokenClaims().then(async (claims) => {
    rememberAccessToken(claims.__raw, await getAccessTokenSilently().catch(() => undefined));
    return setToken(claims.__raw);
  }); }, [getIdTokenClaims, getAccessTokenSilently]);
  const todos = () => fetch('/todos', { headers: { Authorization: `Bearer ${token}` } });
  const load = () => fetch(`https://acme.auth0.com/api/v2/users/${user.sub}`, { headers: { Authorization: `Bearer ${accessTokenFor(token)}` } });
  return <button onClick={load} onFocus={todos}>Load</button>;
}
