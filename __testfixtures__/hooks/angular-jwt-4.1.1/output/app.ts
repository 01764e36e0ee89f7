import { HttpClient } from '@angular/common/http';
import { JwtModule } from '@auth0/angular-jwt';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile email read:current_user'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const jwt = JwtModule.forRoot({
  config: {
    tokenGetter: (request?: { url: string }) => (request ? request.url : '').indexOf('https://acme.auth0.com/api/v2/') === 0
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token'),
    whitelistedDomains: ['acme.auth0.com', 'api.example.com'],
  },
});

export class Api {
  constructor(private http: HttpClient) {}

  user(id: string) {
    return this.http.get(`https://acme.auth0.com/api/v2/users/${id}`);
  }

  orders() {
    return this.http.get('https://api.example.com/orders');
  }
}
