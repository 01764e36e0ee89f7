import { Component } from '@angular/core';
import { HttpClient, HttpHeaders } from '@angular/common/http';
import { AuthService } from '@auth0/auth0-angular';
import { switchMap } from 'rxjs/operators';

@Component({ selector: 'app-profile', template: '' })
export class ProfileComponent {
  private token = '';

  constructor(
    private auth: AuthService,
    private http: HttpClient,
  ) {
    this.auth.idTokenClaims$.subscribe((claims) => {
      this.token = claims?.__raw ?? '';
    });
  }

  orders() {
    return this.http.get('/api/orders', { headers: { Authorization: `Bearer ${this.token}` } });
  }

  save(id: string, theme: string) {
    this.auth.getAccessTokenSilently().pipe(switchMap((accessToken) => {
      const headers = new HttpHeaders({ Authorization: `Bearer ${accessToken}` });
      return this.http
        .patch(`https://acme.auth0.com/api/v2/users/${id}`, { user_metadata: { theme } }, { headers });
    }))
      .subscribe();
  }
}
