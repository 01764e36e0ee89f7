import { provideHttpClient } from '@angular/common/http';
import { provideAuth } from 'angular-auth-oidc-client';

export const appConfig = {
  providers: [
    provideHttpClient(),
    provideAuth({
      config: {
        authority: 'https://acme.auth0.com',
        clientId: 'CLIENT_ID',
        redirectUrl: location.origin,
        responseType: 'code',
        scope: 'openid profile read:current_user',
        customParamsAuthRequest: { audience: 'https://acme.auth0.com/api/v2/' },
      },
    }),
  ],
};
