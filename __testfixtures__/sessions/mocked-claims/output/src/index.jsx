import { Auth0Provider } from '@auth0/auth0-react';
import { Profile } from './Profile';
export const Root = () => (
  <Auth0Provider domain="acme.auth0.com" clientId="abc" redirectUri={window.location.origin} audience="https://acme.auth0.com/api/v2/" scope="read:current_user">
    <Profile />
  </Auth0Provider>
);
