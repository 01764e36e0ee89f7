import { useEffect, useState } from 'react';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function Callback({ onToken }) {
  useEffect(() => {
    webAuth.parseHash((error, result) => onToken(result.idToken));
  }, [onToken]);
  return <p>Signing in</p>;
}

function Profile({ token, userId }) {
  const load = () =>
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${token}` }
    });
  return <button onClick={load}>Load</button>;
}

export function App() {
  const [idToken, setIdToken] = useState(null);
  return idToken ? <Profile token={idToken} userId="me" /> : <Callback onToken={setIdToken} />;
}
