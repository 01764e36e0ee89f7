import { AuthConfig, AuthHttp } from 'angular2-jwt';
import { Http } from '@angular/http';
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

export function authHttpFactory(http: Http) {
  return new AuthHttp(new AuthConfig({ tokenName: 'id_token' }), http);
}

export class Users {
  constructor(private authHttp: AuthHttp, private http: Http) {}
  private managementHttp = new AuthHttp(new AuthConfig({
    tokenGetter: () => localStorage.getItem('access_token')
  }), this.http);

  load(id: string) {
    return this.managementHttp.get(`https://${DOMAIN}/api/v2/users/${id}`);
  }
}
