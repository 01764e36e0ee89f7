import { HttpClient } from '@angular/common/http';
import { AuthService } from './auth.service';

export class UsersService {
  constructor(private auth: AuthService, private http: HttpClient) {}

  load(id: string) {
    return this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${this.auth.idToken}` },
    });
  }
}
