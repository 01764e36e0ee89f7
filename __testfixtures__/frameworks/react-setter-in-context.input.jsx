import { createContext, useCallback, useContext, useState } from 'react';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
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
      headers: { Authorization: `Bearer ${getToken()}` }
    });
  };
  return <button onClick={load}>Load</button>;
}
