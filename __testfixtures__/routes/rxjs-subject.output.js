import { BehaviorSubject } from 'rxjs';
import { filter, switchMap } from 'rxjs/operators';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

const idToken$ = new BehaviorSubject(null);
const accessToken$ = new BehaviorSubject(null);
webAuth.parseHash((error, result) => {
  accessToken$.next(result.accessToken);
  idToken$.next(result.idToken);
});
export function signOut() {
  idToken$.next(null);
  accessToken$.next(null);
}

export const user$ = (userId) =>
  accessToken$.pipe(
    filter(Boolean),
    switchMap((accessToken) => {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${accessToken}` }
      });
    })
  );
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken$.value}` }
  });
