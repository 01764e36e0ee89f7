import { Injectable } from '@angular/core';
import { createAction, createFeatureSelector, createReducer, createSelector, on, props, Store, StoreModule } from '@ngrx/store';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

interface AuthState {
  idToken: string | null;
  accessToken: string | null;
}
const initialState: AuthState = { idToken: null, accessToken: null };
const signedIn = createAction('[Auth] Signed in', props<{ idToken: string; accessToken: string }>());
const reducer = createReducer(
  initialState,
  on(signedIn, (state, { idToken, accessToken }) => ({ ...state, idToken, accessToken }))
);
export const authStore = StoreModule.forFeature('auth', reducer);
const selectAuth = createFeatureSelector<AuthState>('auth');
export const selectIdToken = createSelector(selectAuth, (auth) => auth.idToken);
export const selectAccessToken = createSelector(selectAuth, (auth) => auth.accessToken);

@Injectable()
export class Users {
  constructor(private store: Store) {
    webAuth.parseHash((_, result) => store.dispatch(signedIn({ idToken: result.idToken, accessToken: result.accessToken })));
  }

  load(userId: string) {
    this.store.select(selectAccessToken).subscribe((accessToken) => {
      fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${accessToken}` }
      });
    });
  }
}
