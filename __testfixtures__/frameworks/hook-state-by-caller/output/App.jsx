import auth0 from 'auth0-js';
import { useEffect } from 'react';
import { useField } from './useField.js';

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

const domain = 'example.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'c',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile email read:current_user'
});

export function App({ id }) {
  const [token, setToken] = useField();
  const [name, setName] = useField();
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      rememberAccessToken(result.idToken, result.accessToken);
      setToken(result.idToken);
    });
  }, []);
  const load = () =>
    fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(token)}` } });
  return <input value={name} onChange={(event) => setName(event.target.value)} onBlur={load} />;
}
