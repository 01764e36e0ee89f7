import { HttpClient } from '@angular/common/http';
import { AuthService, getManagementToken } from './auth.service';
import { defer } from 'rxjs';
import { mergeMap } from 'rxjs/operators';

export class UsersService {
  constructor(private auth: AuthService, private http: HttpClient) {}

  load(id: string) {
    return defer(() => getManagementToken(this.auth.webAuth, {
      audience: 'https://acme.auth0.com/api/v2/',
      scope: 'read:current_user',
      responseType: 'token'
    })).pipe(mergeMap((accessToken) => {
      return this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
        headers: { Authorization: `Bearer ${accessToken}` },
      });
    }));
  }
}
