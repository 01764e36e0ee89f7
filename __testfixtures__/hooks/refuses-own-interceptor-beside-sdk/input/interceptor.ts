import { HEADER_KEY_TOKEN } from './config';
import { HTTP_INTERCEPTORS, HttpInterceptor } from '@angular/common/http';
export class AuthInterceptor implements HttpInterceptor {
  intercept(req, next) {
    return next.handle(req.clone({ headers: req.headers.set(HEADER_KEY_TOKEN, `Bearer ${localStorage.getItem('id_token')}`) }));
  }
}
export const providers = [{ provide: HTTP_INTERCEPTORS, useClass: AuthInterceptor, multi: true }];
