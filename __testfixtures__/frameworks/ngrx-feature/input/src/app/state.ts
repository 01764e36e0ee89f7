import { createActionGroup, createFeature, createReducer, emptyProps, on, props } from '@ngrx/store';
export const AuthActions = createActionGroup({ source: 'Auth', events: { 'Login Success': props<{ idToken: string }>(), Logout: emptyProps() } });
export const auth = createFeature({ name: 'auth', reducer: createReducer({ idToken: sessionStorage.getItem('jwt') },
  on(AuthActions.loginSuccess, (s, { idToken }) => ({ ...s, idToken })),
  on(AuthActions.logout, () => ({ idToken: null }))) });
