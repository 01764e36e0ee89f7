import { BehaviorSubject } from 'rxjs';
import { filter, switchMap } from 'rxjs/operators';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

const idToken$ = new BehaviorSubject(null);
webAuth.parseHash((error, result) => {
  idToken$.next(result.idToken);
});
export function signOut() {
  idToken$.next(null);
}

export const user$ = (userId) =>
  idToken$.pipe(
    filter(Boolean),
    switchMap((idToken) => {
      return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
        headers: { Authorization: `Bearer ${idToken}` }
      });
    })
  );
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${idToken$.value}` }
  });
