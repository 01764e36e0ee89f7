import { Injectable } from '@angular/core';
import * as auth0 from 'auth0-js';
import { tokenNotExpired } from 'angular2-jwt';
@Injectable()
export class AuthService {
  web = new auth0.WebAuth({ domain: 'kit.auth0.com', clientID: 'cid', responseType: 'token id_token', scope: 'openid' });
  login() { this.web.authorize(); }
  handle() {
    this.web.parseHash((e, r) => {
      if (!r) { return; }
      localStorage.setItem('id_token', r.idToken);
      localStorage.setItem('uid', r.idTokenPayload.sub);
    });
  }
  authenticated() { return tokenNotExpired('id_token'); }
  save(m) { new auth0.Management({ domain: 'kit.auth0.com', token: localStorage.getItem('id_token') }).patchUserMetadata(localStorage.getItem('uid'), m, () => {}); }
  logout() { localStorage.removeItem('id_token'); }
}
