import { HttpClient } from '@angular/common/http';
import { JwtModule } from '@auth0/angular-jwt';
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

export const jwt = JwtModule.forRoot({
  config: {
    tokenGetter: (request?: { url: string }) => (request ? request.url : '').indexOf(`https://${DOMAIN}/api/v2/`) === 0
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token'),
    allowedDomains: ['api.acme.example', DOMAIN],
  },
});

export class Users {
  constructor(private http: HttpClient) {}

  load(id: string) {
    const headers = { Authorization: `Bearer ${localStorage.getItem('access_token')}` };
    return this.http.get(`https://${DOMAIN}/api/v2/users/${id}`, { headers });
  }

  orders() {
    return this.http.get('https://api.acme.example/orders');
  }
}
