import { Auth0Provider, useAuth0 } from '@auth0/auth0-react';

const domain = import.meta.env.VITE_AUTH0_DOMAIN;

function Settings() {
  const { user, getAccessTokenSilently, loginWithRedirect } = useAuth0();
  const load = async () => {
    const token = await getAccessTokenSilently();
    await fetch(`https://${domain}/api/v2/users/${user.sub}`, { headers: { Authorization: `Bearer ${token}` } });
  };
  const signUp = () => loginWithRedirect({ authorizationParams: { screen_hint: 'signup' } });
  return <button onClick={user ? load : signUp}>Go</button>;
}

export const App = () => (
  <Auth0Provider domain={domain} clientId="abc" authorizationParams={{
    redirect_uri: location.origin,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid profile email read:current_user'
  }}>
    <Settings />
  </Auth0Provider>
);
