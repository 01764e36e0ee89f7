import { createContext, useCallback, useContext, useState } from 'react';
import auth0 from 'auth0-js';

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  const tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  localStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  const tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, (token) => tokens[token] || token);
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const Auth = createContext();

export function Provider({ children }) {
  const [token, setToken] = useState(() => localStorage.getItem('token'));
  const getToken = useCallback(() => token, [token]);
  return <Auth.Provider value={{ getToken, setToken }}>{children}</Auth.Provider>;
}

export function Callback() {
  const { setToken } = useContext(Auth);
  webAuth.parseHash((error, result) => {
    rememberAccessToken(result.idToken, result.accessToken);
    localStorage.setItem('token', result.idToken);
    setToken(result.idToken);
  });
  return <p>Signing in</p>;
}

export function Profile({ userId }) {
  const { getToken } = useContext(Auth);
  const load = () => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${getToken()}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(getToken())}` }
    });
  };
  return <button onClick={load}>Load</button>;
}
