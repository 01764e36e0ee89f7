import { HttpClient, HttpHandler, HttpInterceptor, HttpRequest } from '@angular/common/http';
import { Injectable } from '@angular/core';
import { Store } from '@ngrx/store';
import { first, mergeMap } from 'rxjs';
import { auth } from './state';
import { accessTokenFor } from './access-tokens';
@Injectable()
export class JwtInterceptor implements HttpInterceptor {
  constructor(private store: Store) {}
  intercept(req: HttpRequest<unknown>, next: HttpHandler) {
    return this.store.select(auth.selectIdToken).pipe(first(), mergeMap((t) => next.handle(t
      ? req.clone({ headers: req.headers.set('Authorization', 'Bearer ' + (req.url.indexOf('https://acme.auth0.com/api/v2/') === 0 ? accessTokenFor(t) : t)) })
      : req)));
  }
}
@Injectable()
export class Api {
  constructor(private http: HttpClient) {}
  me(id: string) { return this.http.get(`https://acme.auth0.com/api/v2/users/${id}`); }
  todos() { return this.http.get('/api/todos'); }
}
