import { createContext, useCallback, useContext, useState } from 'react';
import auth0 from 'auth0-js';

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
  const [accessToken, setAccessToken] = useState(() => localStorage.getItem('access_token'));
  const getToken = useCallback(() => token, [token]);
  const getAccessToken = useCallback(() => accessToken, [accessToken]);
  return <Auth.Provider value={{ getToken, getAccessToken, setToken, setAccessToken }}>{children}</Auth.Provider>;
}

export function Callback() {
  const { setToken, setAccessToken } = useContext(Auth);
  webAuth.parseHash((error, result) => {
    localStorage.setItem('token', result.idToken);
    localStorage.setItem('access_token', result.accessToken);
    setAccessToken(result.accessToken);
    setToken(result.idToken);
  });
  return <p>Signing in</p>;
}

export function Profile({ userId }) {
  const { getToken, getAccessToken } = useContext(Auth);
  const load = () => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${getToken()}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${getAccessToken()}` }
    });
  };
  return <button onClick={load}>Load</button>;
}
