import { Injectable } from '@angular/core';
import { BehaviorSubject, bindNodeCallback } from 'rxjs';
import * as auth0 from 'auth0-js';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
@Injectable()
export class AuthService {
  private auth0 = new auth0.WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'x',
    responseType: 'token id_token',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user',
  });
  token$ = new BehaviorSubject<string>(null);
  parseHash$ = bindNodeCallback(this.auth0.parseHash.bind(this.auth0));
  handle() {
    this.parseHash$().subscribe((r: any) => {
      rememberAccessToken(r.idToken, r.accessToken);
      this.token$.next(r.idToken);
    });
  }
  logout() {
    forgetAccessTokens();
    this.token$.next(null);
  }
}
