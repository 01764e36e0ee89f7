import { AuthHttp, provideAuth, AuthConfig } from 'angular2-jwt';
import auth0 from 'auth0-js';
import { Http } from '@angular/http';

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

export const providers = [provideAuth({ tokenName: 'id_token' })];

export class Users {
  constructor(private authHttp: AuthHttp, private http: Http) {}
  private managementHttp = new AuthHttp(new AuthConfig({
    tokenGetter: () => localStorage.getItem('access_token')
  }), this.http);

  load(id: string) {
    return this.managementHttp.get(`https://${DOMAIN}/api/v2/users/${id}`);
  }

  orders() {
    return this.authHttp.get('/orders');
  }
}
