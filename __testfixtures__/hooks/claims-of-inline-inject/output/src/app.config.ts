import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { provideAuth0 } from '@auth0/auth0-angular';
import { tokenInterceptor } from './token.interceptor';
export const appConfig = {
  providers: [
    provideHttpClient(withInterceptors([tokenInterceptor])),
    provideAuth0({
      domain: 'acme.auth0.com',
      clientId: 'C',
      authorizationParams: {
        redirect_uri: window.location.origin,
        audience: 'https://acme.auth0.com/api/v2/',
        scope: 'openid profile email read:current_user'
      },
    }),
  ],
};
