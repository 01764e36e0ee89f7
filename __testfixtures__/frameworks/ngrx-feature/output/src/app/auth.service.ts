import { Injectable } from '@angular/core';
import { Store } from '@ngrx/store';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { tap } from 'rxjs';
import * as auth0 from 'auth0-js';
import { AuthActions } from './state';
import { forgetAccessTokens, rememberAccessToken } from './access-tokens';
@Injectable()
export class AuthEffects {
  private client = new auth0.WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'x',
    responseType: 'token id_token',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid read:current_user'
  });
  save$ = createEffect(() => this.actions.pipe(ofType(AuthActions.loginSuccess), tap(({ idToken }) => sessionStorage.setItem('jwt', idToken))), { dispatch: false });
  out$ = createEffect(() => this.actions.pipe(ofType(AuthActions.logout), tap(() => {
    forgetAccessTokens();
    return sessionStorage.removeItem('jwt');
  })), { dispatch: false });
  constructor(private store: Store, private actions: Actions) {}
  login() { this.client.authorize(); }
  handle() {
    this.client.parseHash((e, r) => r?.idToken && this.store.dispatch(AuthActions.loginSuccess({ idToken: rememberAccessToken(r.idToken, r.accessToken) })));
  }
}
