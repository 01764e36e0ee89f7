import {useAuth0} from 'react-native-auth0';
import {Button} from 'react-native';
export function Home() {
  const {authorize, getCredentials, user} = useAuth0();
  const login = () => authorize({scope: 'openid profile email offline_access'});
  const load = async () => {
    const credentials = await getCredentials('openid profile email offline_access', 60);
    await fetch(`https://acme.auth0.com/api/v2/users/${user?.sub}`, {headers: {Authorization: `Bearer ${credentials?.idToken}`}});
  };
  return <Button title="Go" onPress={user ? load : login} />;
}
