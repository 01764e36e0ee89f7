import { HttpClient } from '@angular/common/http';
import { Injectable, NgModule } from '@angular/core';
import { AuthModule, AuthService } from '@auth0/auth0-angular';
import { switchMap } from 'rxjs/operators';
import { environment } from './environment';

@NgModule({ imports: [AuthModule.forRoot({
  ...environment.auth0,
  authorizationParams: {
    audience: `https://${environment.auth0.domain}/api/v2/`,
    scope: 'openid profile email read:current_user'
  }
})] })
export class AppModule {}

@Injectable()
export class Users {
  constructor(private auth: AuthService, private http: HttpClient) {}

  load(id: string) {
    return this.auth.getAccessTokenSilently().pipe(
      switchMap((accessToken) =>
        this.http.get(`https://${environment.auth0.domain}/api/v2/users/${id}`, {
          headers: { Authorization: `Bearer ${accessToken}` },
        }),
      ),
    );
  }
}
