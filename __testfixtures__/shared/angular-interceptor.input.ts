import { HttpClient, HttpHandler, HttpRequest } from '@angular/common/http';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken!);
});

export const signOut = () => localStorage.clear();

export class AuthInterceptor {
  intercept(req: HttpRequest<unknown>, next: HttpHandler) {
    const token = localStorage.getItem('id_token');
    return next.handle(req.clone({ setHeaders: { Authorization: `Bearer ${token}` } }));
  }
}

export class Users {
  constructor(private http: HttpClient) {}

  load(id: string) {
    return this.http.get(`https://${DOMAIN}/api/v2/users/${id}`);
  }

  orders() {
    return this.http.get('/orders');
  }
}
