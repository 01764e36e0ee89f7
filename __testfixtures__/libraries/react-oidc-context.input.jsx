import { AuthProvider, useAuth } from 'react-oidc-context';

function Profile() {
  const { user } = useAuth();
  const load = () =>
    fetch(`https://acme.auth0.com/api/v2/users/${user.profile.sub}`, {
      headers: { Authorization: `Bearer ${user.id_token}` },
    });
  return <button onClick={load}>Load</button>;
}

export const App = () => (
  <AuthProvider authority="https://acme.auth0.com" client_id="CLIENT_ID" scope="openid email">
    <Profile />
  </AuthProvider>
);
