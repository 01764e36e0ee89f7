import { Auth0Provider } from '@auth0/auth0-react';
import { getConfig } from './config';
import Profile from './Profile';
const config = getConfig();
const providerConfig = {
  domain: config.domain,
  clientId: config.clientId,
  authorizationParams: {
    redirect_uri: window.location.origin,
    audience: `https://${config.domain}/api/v2/`,
    ...(config.audience ? { audience: config.audience } : null),
    scope: 'openid profile email read:current_user',
  },
};
export default () => <Auth0Provider {...providerConfig}><Profile /></Auth0Provider>;
