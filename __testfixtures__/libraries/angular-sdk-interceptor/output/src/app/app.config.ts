import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { authHttpInterceptorFn, provideAuth0 } from '@auth0/auth0-angular';

export const appConfig = {
  providers: [
    provideHttpClient(withInterceptors([authHttpInterceptorFn])),
    provideAuth0({
      domain: 'acme.auth0.com',
      clientId: 'CLIENT_ID',
      authorizationParams: {
        redirect_uri: location.origin,
        audience: 'https://acme.auth0.com/api/v2/',
        scope: 'openid profile email read:current_user'
      },
      httpInterceptor: { allowedList: ['https://acme.auth0.com/api/v2/*'] },
    }),
  ],
};
