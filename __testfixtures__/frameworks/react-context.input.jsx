import { createContext, useContext, useEffect, useMemo, useState } from 'react';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});
const AuthContext = createContext(null);

export function AuthProvider({ children }) {
  const [idToken, setIdToken] = useState(null);
  useEffect(() => {
    webAuth.parseHash((error, result) => setIdToken(result.idToken));
  }, []);
  const value = useMemo(() => ({ idToken, signOut: () => setIdToken(null) }), [idToken]);
  return <AuthContext.Provider value={value}>{children}</AuthContext.Provider>;
}

const useAuth = () => useContext(AuthContext);

export function Profile({ userId }) {
  const { idToken } = useAuth();
  useEffect(() => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${idToken}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
    });
  }, [idToken, userId]);
  return <p>Profile</p>;
}
