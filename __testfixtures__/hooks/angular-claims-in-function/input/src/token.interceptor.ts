import { HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { AuthService } from '@auth0/auth0-angular';
import { switchMap, take } from 'rxjs';

export const tokenInterceptor: HttpInterceptorFn = (req, next) => {
  const auth = inject(AuthService);
  return auth.idTokenClaims$.pipe(
    take(1),
    switchMap((claims) => {
      if (!claims) return next(req);
      return next(req.clone({ setHeaders: { Authorization: `Bearer ${claims.__raw}` } }));
    }),
  );
};
