import { Injectable } from '@angular/core';
import { AuthHttp } from 'angular2-jwt';
@Injectable()
export class MemberService {
  constructor(private http: AuthHttp) {}
  classes() { return this.http.get('/api/classes'); }
  save(m) { return this.http.patch('https://gym.auth0.com/api/v2/users/' + localStorage.getItem('uid'), JSON.stringify({ user_metadata: m })); }
}
