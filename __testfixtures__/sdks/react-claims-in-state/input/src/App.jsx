import { useAuth0 } from '@auth0/auth0-react';
import { useEffect, useState } from 'react';
export default function App() {
  const { user, getIdTokenClaims } = useAuth0();
  const [token, setToken] = useState();
  useEffect(() => { getIdTokenClaims().then((claims) => setToken(claims.__raw)); }, [getIdTokenClaims]);
  const todos = () => fetch('/todos', { headers: { Authorization: `Bearer ${token}` } });
  const load = () => fetch(`https://acme.auth0.com/api/v2/users/${user.sub}`, { headers: { Authorization: `Bearer ${token}` } });
  return <button onClick={load} onFocus={todos}>Load</button>;
}
