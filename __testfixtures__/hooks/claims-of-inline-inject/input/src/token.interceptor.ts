import { HttpInterceptorFn } from '@angular/common/http';
import { inject } from '@angular/core';
import { AuthService } from '@auth0/auth0-angular';
import { switchMap, take } from 'rxjs';
export const tokenInterceptor: HttpInterceptorFn = (req, next) =>
  inject(AuthService).idTokenClaims$.pipe(
    take(1),
    switchMap((claims) =>
      next(claims ? req.clone({ setHeaders: { Authorization: `Bearer ${claims.__raw}` } }) : req),
    ),
  );
