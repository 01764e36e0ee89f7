import { HttpHandler, HttpInterceptor, HttpRequest } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { AuthService } from '@auth0/auth0-angular';
import { map, mergeMap } from 'rxjs/operators';

@Injectable()
export class TokenInterceptor implements HttpInterceptor {
  constructor(private auth: AuthService) {}

  intercept(req: HttpRequest<unknown>, next: HttpHandler) {
    return this.auth.idTokenClaims$.pipe(
      map((claims) => claims?.__raw),
      mergeMap((jwt) => next.handle(req.clone({ setHeaders: { Authorization: `Bearer ${jwt}` } }))),
    );
  }
}
