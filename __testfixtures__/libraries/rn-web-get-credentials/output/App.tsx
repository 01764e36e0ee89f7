import { Button } from 'react-native';
import { Auth0Provider, useAuth0 } from 'react-native-auth0';

const domain = 'acme.auth0.com';

function Home() {
  const { authorize, getCredentials, user } = useAuth0();

  const rename = async () => {
    const credentials = await getCredentials();
    await fetch(`https://${domain}/api/v2/users/${user!.sub}`, {
      method: 'PATCH',
      headers: { Authorization: `Bearer ${credentials.accessToken}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ user_metadata: { handle: 'owl' } }),
    });
  };

  if (!user) return <Button title="Sign in" onPress={() => authorize({
    audience: `https://${domain}/api/v2/`,
    scope: 'openid profile email update:current_user_metadata'
  })} />;
  return <Button title="Rename" onPress={rename} />;
}

export default function App() {
  return (
    <Auth0Provider domain={domain} clientId="CLIENT_ID">
      <Home />
    </Auth0Provider>
  );
}
