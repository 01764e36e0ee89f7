import { provideAuth0 } from '@auth0/auth0-angular';
export const providers = [
  provideAuth0({
    domain: 'acme.auth0.com',
    clientId: 'c',
    authorizationParams: { redirect_uri: location.origin },
  }),
];
