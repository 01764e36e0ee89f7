import { HttpClient, HttpHeaders } from '@angular/common/http';
import { Headers, Http, RequestOptions } from '@angular/http';
import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user update:current_user_metadata',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken!);
  localStorage.setItem('access_token', result.accessToken!);
});

export const signOut = () => localStorage.clear();

export class Users {
  constructor(private client: HttpClient, private http: Http) {}

  load(id: string) {
    const headers = new HttpHeaders().set('Authorization', `Bearer ${localStorage.getItem('access_token')}`);
    return this.client.request('GET', `https://${DOMAIN}/api/v2/users/${id}`, { headers });
  }

  save(id: string, theme: string) {
    const headers = new Headers({ Authorization: `Bearer ${localStorage.getItem('access_token')}` });
    const body = JSON.stringify({ user_metadata: { theme } });
    return this.http.patch(`https://${DOMAIN}/api/v2/users/${id}`, body, new RequestOptions({ headers }));
  }
}
