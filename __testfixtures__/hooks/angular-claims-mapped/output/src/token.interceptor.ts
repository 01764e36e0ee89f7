import { HttpHandler, HttpInterceptor, HttpRequest } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { AuthService } from '@auth0/auth0-angular';
import { mergeMap, take } from 'rxjs/operators';
import { of } from 'rxjs';

@Injectable()
export class TokenInterceptor implements HttpInterceptor {
  constructor(private auth: AuthService) {}

  intercept(req: HttpRequest<unknown>, next: HttpHandler) {
    const isManagementCall = req.url.indexOf('https://acme.auth0.com/api/v2/') === 0;
    return this.auth.idTokenClaims$.pipe(
      take(1),
      mergeMap((claims) => (isManagementCall
        ? this.auth.getAccessTokenSilently()
        : of(claims?.__raw))),
      mergeMap((jwt) => next.handle(req.clone({ setHeaders: { Authorization: `Bearer ${jwt}` } }))),
    );
  }
}
