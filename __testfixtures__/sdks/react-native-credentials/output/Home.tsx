import {useAuth0} from 'react-native-auth0';
import {Button} from 'react-native';
export function Home() {
  const {authorize, getCredentials, user} = useAuth0();
  const login = () => authorize({
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email offline_access read:current_user'
  });
  const load = async () => {
    const credentials = await getCredentials('openid profile email offline_access read:current_user', 60);
    await fetch(`https://acme.auth0.com/api/v2/users/${user?.sub}`, {headers: {Authorization: `Bearer ${credentials?.accessToken}`}});
  };
  return <Button title="Go" onPress={user ? load : login} />;
}
