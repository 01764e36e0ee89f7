import { inject } from '@angular/core';
import { AuthService, provideAuth0 } from '@auth0/auth0-angular';
import { forkJoin, of } from 'rxjs';

provideAuth0({
  domain: 'acme.auth0.com',
  authorizationParams: { audience: 'https://acme.auth0.com/api/v2/', scope: 'read:current_user' },
});
const auth = inject(AuthService);

export const byPosition = (user) =>
  forkJoin([of(user), auth.getAccessTokenSilently()]).subscribe(([id, token]) =>
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } }),
  );

export const byName = (user) =>
  forkJoin({ id: of(user), token: auth.getAccessTokenSilently() }).subscribe(({ id, token }) =>
    fetch(`https://acme.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${token}` } }),
  );
