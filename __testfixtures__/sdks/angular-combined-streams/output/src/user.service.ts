import { Injectable, inject } from '@angular/core';
import { HttpClient } from '@angular/common/http';
import { AuthService } from '@auth0/auth0-angular';
import { combineLatest, switchMap, take } from 'rxjs';
@Injectable({ providedIn: 'root' })
export class UserService {
  private http = inject(HttpClient);
  private auth = inject(AuthService);
  load() {
    return combineLatest([this.auth.user$, this.auth.idTokenClaims$]).pipe(
      take(1),
      switchMap(([user, claims]) =>
        this.auth.getAccessTokenSilently().pipe(switchMap((accessToken) => {
          return this.http.get(`https://acme.auth0.com/api/v2/users/${user?.sub}`, {
            headers: { Authorization: `Bearer ${accessToken}` },
          });
        })),
      ),
    );
  }
}
