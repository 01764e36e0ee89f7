import { useAuth0 } from '@auth0/auth0-react';
import { useEffect, useState } from 'react';
export default function App() {
  const { user, getIdTokenClaims, getAccessTokenSilently } = useAuth0();
  const [token, setToken] = useState();
  const [accessToken, setAccessToken] = useState();
  useEffect(() => { getIdTokenClaims().then(async (claims) => {
    setAccessToken(await getAccessTokenSilently());
    setToken(claims.__raw);
  }); }, [getIdTokenClaims, getAccessTokenSilently]);
  const todos = () => fetch('/todos', { headers: { Authorization: `Bearer ${token}` } });
  const load = () => fetch(`https://acme.auth0.com/api/v2/users/${user.sub}`, { headers: { Authorization: `Bearer ${accessToken}` } });
  return <button onClick={load} onFocus={todos}>Load</button>;
}
