import { Http, Headers } from '@angular/http';
import { getToken } from './auth';
export class Api {
  private headers = new Headers({
    'Content-Type': 'application/json',
    Authorization: 'Bearer ' + getToken(),
  });
  constructor(private http: Http) {}
  me(id) {
    return this.http.get('https://acme.auth0.com/api/v2/users/' + id, {
      headers: new Headers(Object.assign(this.headers.toJSON(), {
        Authorization: 'Bearer ' + localStorage.getItem('access_token')
      }))
    });
  }
  list() {
    return this.http.get('/api/list', { headers: this.headers });
  }
}
