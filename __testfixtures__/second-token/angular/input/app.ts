import { HttpClient } from '@angular/common/http';
import { AuthModule, AuthService } from '@auth0/auth0-angular';
import { switchMap } from 'rxjs';

export const auth = AuthModule.forRoot({
  domain: 'acme.auth0.com',
  clientId: 'client',
  authorizationParams: { audience: 'https://api.acme.example' },
});

export class Users {
  constructor(private auth: AuthService, private http: HttpClient) {}

  load(id: string) {
    return this.auth.idTokenClaims$.pipe(
      switchMap((claims) =>
        this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
          headers: { Authorization: `Bearer ${claims?.__raw}` },
        }),
      ),
    );
  }
}
