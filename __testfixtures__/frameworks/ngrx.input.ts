import { Injectable } from '@angular/core';
import { createAction, createFeatureSelector, createReducer, createSelector, on, props, Store, StoreModule } from '@ngrx/store';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

interface AuthState {
  idToken: string | null;
}
const initialState: AuthState = { idToken: null };
const signedIn = createAction('[Auth] Signed in', props<{ idToken: string }>());
const reducer = createReducer(
  initialState,
  on(signedIn, (state, { idToken }) => ({ ...state, idToken }))
);
export const authStore = StoreModule.forFeature('auth', reducer);
const selectAuth = createFeatureSelector<AuthState>('auth');
export const selectIdToken = createSelector(selectAuth, (auth) => auth.idToken);

@Injectable()
export class Users {
  constructor(private store: Store) {
    webAuth.parseHash((_, result) => store.dispatch(signedIn({ idToken: result.idToken })));
  }

  load(userId: string) {
    this.store.select(selectIdToken).subscribe((idToken) => {
      fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${idToken}` }
      });
    });
  }
}
