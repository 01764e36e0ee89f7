import { useEffect, useState } from 'react';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function Callback({ onToken, onAccessToken }) {
  useEffect(() => {
    webAuth.parseHash((error, result) => {
      onAccessToken(result.accessToken);
      onToken(result.idToken);
    });
  }, [onToken, onAccessToken]);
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
  const [accessToken, setAccessToken] = useState(null);
  return idToken ? <Profile token={accessToken} userId="me" /> : <Callback onToken={setIdToken} onAccessToken={setAccessToken} />;
}
