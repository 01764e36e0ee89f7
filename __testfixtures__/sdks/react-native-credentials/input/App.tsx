import {Auth0Provider} from 'react-native-auth0';
import {Home} from './Home';
export default () => (<Auth0Provider domain="acme.auth0.com" clientId="abc"><Home /></Auth0Provider>);
