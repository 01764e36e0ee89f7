import { Auth0Provider } from '@auth0/auth0-react';
import { getConfig } from './config';
import Profile from './Profile';
const config = getConfig();
const providerConfig = {
  domain: config.domain,
  clientId: config.clientId,
  authorizationParams: {
    redirect_uri: window.location.origin,
    ...(config.audience ? { audience: config.audience } : null),
  },
};
export default () => <Auth0Provider {...providerConfig}><Profile /></Auth0Provider>;
