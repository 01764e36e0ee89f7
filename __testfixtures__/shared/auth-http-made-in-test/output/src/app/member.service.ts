import { Injectable } from '@angular/core';
import { AuthHttp, AuthConfig } from 'angular2-jwt';
import { Http } from '@angular/http';
@Injectable()
export class MemberService {
  constructor(private http: AuthHttp, private plainHttp?: Http) {}
  private managementHttp = new AuthHttp(new AuthConfig({
    noJwtError: true,
    globalHeaders: [{ 'Content-Type': 'application/json' }],
    tokenGetter: () => localStorage.getItem('access_token')
  }), this.plainHttp!);
  classes() { return this.http.get('/api/classes'); }
  save(m) { return this.managementHttp.patch('https://gym.auth0.com/api/v2/users/' + localStorage.getItem('uid'), JSON.stringify({ user_metadata: m })); }
}
