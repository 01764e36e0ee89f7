import { Headers, Http, RequestOptions } from '@angular/http';
import { getToken } from './auth';

export class Api {
  constructor(private http: Http) {}

  private options() {
    const headers = new Headers();
    headers.append('Authorization', 'Bearer ' + getToken());
    return new RequestOptions({ headers });
  }

  loadUser(id: string) {
    return this.http.get('https://acme.auth0.com/api/v2/users/' + id, this.options());
  }

  loadNotes() {
    return this.http.get('/api/notes', this.options());
  }
}
