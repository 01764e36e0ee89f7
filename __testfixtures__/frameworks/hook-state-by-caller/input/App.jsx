import auth0 from 'auth0-js';
import { useEffect } from 'react';
import { useField } from './useField.js';

const domain = 'example.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'c', responseType: 'id_token' });

export function App({ id }) {
  const [token, setToken] = useField();
  const [name, setName] = useField();
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      setToken(result.idToken);
    });
  }, []);
  const load = () =>
    fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } });
  return <input value={name} onChange={(event) => setName(event.target.value)} onBlur={load} />;
}
