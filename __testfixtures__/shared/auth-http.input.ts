import { AuthHttp, provideAuth } from 'angular2-jwt';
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

export const providers = [provideAuth({ tokenName: 'id_token' })];

export class Users {
  constructor(private authHttp: AuthHttp) {}

  load(id: string) {
    return this.authHttp.get(`https://${DOMAIN}/api/v2/users/${id}`);
  }

  orders() {
    return this.authHttp.get('/orders');
  }
}
