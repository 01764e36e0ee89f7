import { Auth0Provider } from '@auth0/auth0-react';
import App from './App';
ReactDOM.render(
  <Auth0Provider domain="acme.auth0.com" clientId="abc" redirectUri={window.location.origin}>
    <App />
  </Auth0Provider>, root);
