import { createContext, useContext, useEffect, useMemo, useState } from 'react';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});
const AuthContext = createContext(null);

export function AuthProvider({ children }) {
  const [idToken, setIdToken] = useState(null);
  const [accessToken, setAccessToken] = useState(null);
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      setAccessToken(result.accessToken);
      setIdToken(result.idToken);
    });
  }, []);
  const value = useMemo(() => ({ idToken, accessToken, signOut: () => {
    setIdToken(null);
    setAccessToken(null);
  } }), [idToken, accessToken]);
  return <AuthContext.Provider value={value}>{children}</AuthContext.Provider>;
}

const useAuth = () => useContext(AuthContext);

export function Profile({ userId }) {
  const { idToken, accessToken } = useAuth();
  useEffect(() => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${idToken}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  }, [idToken, accessToken, userId]);
  return <p>Profile</p>;
}
