import { HttpClient, HttpHandler, HttpRequest } from '@angular/common/http';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken!);
  localStorage.setItem('access_token', result.accessToken!);
});

export const signOut = () => localStorage.clear();

export class AuthInterceptor {
  intercept(req: HttpRequest<unknown>, next: HttpHandler) {
    const token = localStorage.getItem('id_token');
    const accessToken = localStorage.getItem('access_token');
    const isManagementCall = req.url.indexOf(`https://${DOMAIN}/api/v2/`) === 0;
    return next.handle(req.clone({
      setHeaders: { Authorization: `Bearer ${isManagementCall ? accessToken : token}` }
    }));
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
