import { Component } from '@angular/core';
import { AuthHttp } from 'angular2-jwt';
import { AuthService } from './auth.service';
@Component({ selector: 'app-profile', templateUrl: './profile.component.html' })
export class ProfileComponent {
  constructor(
    public auth: AuthService,
    private http: AuthHttp,
  ) {}
  save(city: string) {
    this.http
      .patch(
        `https://ng4.auth0.com/api/v2/users/${this.auth.userProfile.user_id}`,
        JSON.stringify({ user_metadata: { city } }),
      )
      .subscribe();
  }
}
