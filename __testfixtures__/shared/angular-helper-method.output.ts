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
    const isManagementCall = req.url.indexOf(`https://${DOMAIN}/api/v2/`) === 0;
    return next.handle(this.withToken(
      req,
      isManagementCall ? localStorage.getItem('access_token') : localStorage.getItem('id_token')
    ));
  }

  private withToken(request: HttpRequest<unknown>, token: string | null) {
    return request.clone({ headers: request.headers.set('Authorization', `Bearer ${token}`) });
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
