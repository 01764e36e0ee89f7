import { Injectable } from '@angular/core';
import { HttpClient } from '@angular/common/http';
import { AuthService } from './auth.service';
import { environment } from '../environments/environment';

@Injectable()
export class UserService {
  private usersUrl = `https://${environment.auth.domain}/api/v2/users`;
  constructor(private http: HttpClient, private auth: AuthService) {}

  saveAddress(address: string) {
    return this.http.patch(`${this.usersUrl}/${this.auth.userProfile.sub}`, { user_metadata: { address } });
  }

  orders() {
    return this.http.get(`${environment.apiUrl}/orders`);
  }
}
