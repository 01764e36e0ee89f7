import { Auth0Provider, useAuth0 } from '@auth0/auth0-react';
import { useEffect } from 'react';

function Profile({ onLoad }) {
  const { user, getAccessTokenSilently } = useAuth0();
  useEffect(() => {
    const load = async () => {
      const token = await getAccessTokenSilently({
        authorizationParams: { audience: 'https://acme.auth0.com/api/v2/', scope: 'read:current_user' }
      });
      const headers = { Authorization: `Bearer ${token}` };
      onLoad(await fetch(`https://acme.auth0.com/api/v2/users/${user.sub}`, { headers }));
    };
    load();
  }, [user, onLoad, getAccessTokenSilently]);
  return null;
}

export const App = () => (
  <Auth0Provider domain="acme.auth0.com" clientId="client" authorizationParams={{ audience: 'https://api.acme.example' }}>
    <Profile onLoad={console.log} />
  </Auth0Provider>
);
