import { Injectable } from '@angular/core';
import * as auth0 from 'auth0-js';
import { tokenNotExpired } from 'angular2-jwt';
@Injectable()
export class AuthService {
  web = new auth0.WebAuth({
    domain: 'kit.auth0.com',
    clientID: 'cid',
    responseType: 'token id_token',
    audience: 'https://kit.auth0.com/api/v2/',
    scope: 'openid update:current_user_metadata'
  });
  login() { this.web.authorize(); }
  handle() {
    this.web.parseHash((e, r) => {
      if (!r) { return; }
      localStorage.setItem('id_token', r.idToken);
      localStorage.setItem('access_token', r.accessToken);
      localStorage.setItem('access_token_expires_at', String(Date.now() + Number(r.expiresIn) * 1000));
      localStorage.setItem('uid', r.idTokenPayload.sub);
    });
  }
  authenticated() { return tokenNotExpired('id_token') && tokenNotExpired('access_token'); }
  save(m) { new auth0.Management({ domain: 'kit.auth0.com', token: localStorage.getItem('access_token') }).patchUserMetadata(localStorage.getItem('uid'), m, () => {}); }
  logout() { localStorage.removeItem('id_token'); localStorage.removeItem('access_token'); localStorage.removeItem('access_token_expires_at'); }
}
