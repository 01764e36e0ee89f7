import { HttpClient, HttpParams } from '@angular/common/http';
import { switchMap } from 'rxjs/operators';

export class Accounts {
  constructor(private http: HttpClient) {}

  signIn(id: string, username: string, password: string) {
    const body = new HttpParams()
      .set('grant_type', 'password')
      .set('audience', 'https://acme.auth0.com/api/v2/')
      .set('scope', 'openid profile email read:current_user')
      .set('username', username)
      .set('password', password);
    return this.http.post<{ id_token: string; access_token?: string }>('https://acme.auth0.com/oauth/token', body).pipe(
      switchMap((tokens) =>
        this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
          headers: { Authorization: `Bearer ${tokens.access_token}` },
        }),
      ),
    );
  }
}
