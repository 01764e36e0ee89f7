import { HttpClient, HttpHeaders } from '@angular/common/http';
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

export class Users {
  constructor(private http: HttpClient) {}

  private headers() {
    return new HttpHeaders({ Accept: 'application/json' }).set(
      'Authorization',
      `Bearer ${localStorage.getItem('id_token')}`,
    );
  }

  load(id: string) {
    return this.http.get(`https://${DOMAIN}/api/v2/users/${id}`, {
      headers: this.headers().set('Authorization', `Bearer ${localStorage.getItem('access_token')}`)
    });
  }

  orders() {
    return this.http.get('/orders', { headers: this.headers() });
  }
}
