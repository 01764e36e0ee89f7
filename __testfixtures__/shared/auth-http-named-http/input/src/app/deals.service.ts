import { Injectable } from '@angular/core';
import { AuthHttp } from 'angular2-jwt';
@Injectable()
export class DealsService {
  constructor(private http: AuthHttp) {}
  list() {
    return this.http.get('http://localhost:3001/api/deals').map((r) => r.json());
  }
}
