import { HttpClient } from '@angular/common/http';
export class U { constructor(private http: HttpClient) {}
 get(id) { return this.http.get(`https://acme.eu.auth0.com/api/v2/users/${id}`); } }
