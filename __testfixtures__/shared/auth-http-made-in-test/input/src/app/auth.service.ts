import { Injectable } from '@angular/core';
import { tokenNotExpired } from 'angular2-jwt';
import * as auth0 from 'auth0-js';
@Injectable()
export class AuthService {
  auth0 = new auth0.WebAuth({ domain: 'gym.auth0.com', clientID: 'cid', responseType: 'token id_token', redirectUri: 'http://localhost:4200', scope: 'openid' });
  login() { this.auth0.authorize({}); }
  handle() {
    this.auth0.parseHash((err, r) => {
      if (r && r.idToken) {
        localStorage.setItem('access_token', r.accessToken);
        localStorage.setItem('id_token', r.idToken);
        localStorage.setItem('uid', r.idTokenPayload.sub);
      }
    });
  }
  isAuthenticated(): boolean { return tokenNotExpired('id_token'); }
  logout() { localStorage.removeItem('access_token'); localStorage.removeItem('id_token'); }
}
