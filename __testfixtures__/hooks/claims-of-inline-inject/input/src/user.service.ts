import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
@Injectable({ providedIn: 'root' })
export class UserService {
  private readonly http = inject(HttpClient);
  load(id: string) {
    return this.http.get(`https://acme.auth0.com/api/v2/users/${id}`);
  }
  orders() {
    return this.http.get('/api/orders');
  }
}
