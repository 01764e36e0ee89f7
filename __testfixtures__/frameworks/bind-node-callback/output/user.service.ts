import { Injectable } from '@angular/core';
import { HttpClient, HttpHeaders } from '@angular/common/http';
import { AuthService } from './auth.service';
import { accessTokenFor } from './access-tokens';
@Injectable()
export class UserService {
  constructor(
    private http: HttpClient,
    private auth: AuthService,
  ) {}
  get(id: string) {
    return this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: new HttpHeaders().set('Authorization', `Bearer ${accessTokenFor(this.auth.token$.value)}`),
    });
  }
}
