import { HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { AuthService } from '@auth0/auth0-angular';
import { switchMap, take, of } from 'rxjs';
export const tokenInterceptor: HttpInterceptorFn = (req, next) => {
  const auth = inject(AuthService);
  return auth.idTokenClaims$.pipe(
    take(1),
    switchMap((claims) => (req.url.indexOf('https://acme.auth0.com/api/v2/') === 0
      ? auth.getAccessTokenSilently()
      : of(claims?.__raw))),
    switchMap((token) =>
      next(token ? req.clone({ setHeaders: { Authorization: `Bearer ${token}` } }) : req),
    ),
  );
};
