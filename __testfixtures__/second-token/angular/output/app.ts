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
    return this.auth.getAccessTokenSilently({
      authorizationParams: {
        audience: 'https://acme.auth0.com/api/v2/',
        scope: 'read:current_user'
      }
    }).pipe(
      switchMap((accessToken) =>
        this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
          headers: { Authorization: `Bearer ${accessToken}` },
        }),
      ),
    );
  }
}
