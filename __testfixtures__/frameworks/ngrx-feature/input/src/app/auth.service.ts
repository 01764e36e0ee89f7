import { Injectable } from '@angular/core';
import { Store } from '@ngrx/store';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { tap } from 'rxjs';
import * as auth0 from 'auth0-js';
import { AuthActions } from './state';
@Injectable()
export class AuthEffects {
  private client = new auth0.WebAuth({ domain: 'acme.auth0.com', clientID: 'x', responseType: 'token id_token', scope: 'openid' });
  save$ = createEffect(() => this.actions.pipe(ofType(AuthActions.loginSuccess), tap(({ idToken }) => sessionStorage.setItem('jwt', idToken))), { dispatch: false });
  out$ = createEffect(() => this.actions.pipe(ofType(AuthActions.logout), tap(() => sessionStorage.removeItem('jwt'))), { dispatch: false });
  constructor(private store: Store, private actions: Actions) {}
  login() { this.client.authorize(); }
  handle() { this.client.parseHash((e, r) => r?.idToken && this.store.dispatch(AuthActions.loginSuccess({ idToken: r.idToken }))); }
}
