import { Component } from '@angular/core';
import { AuthHttp, AuthConfig } from 'angular2-jwt';
import { AuthService } from './auth.service';
import { Http } from '@angular/http';
@Component({ selector: 'app-profile', templateUrl: './profile.component.html' })
export class ProfileComponent {
  constructor(
    public auth: AuthService,
    private http: AuthHttp,
    private plainHttp: Http,
  ) {}

  private managementHttp = new AuthHttp(new AuthConfig({
    globalHeaders: [{ 'Content-Type': 'application/json' }],
    tokenGetter: () => localStorage.getItem('access_token')
  }), this.plainHttp);
  save(city: string) {
    this.managementHttp
      .patch(
        `https://ng4.auth0.com/api/v2/users/${this.auth.userProfile.user_id}`,
        JSON.stringify({ user_metadata: { city } }),
      )
      .subscribe();
  }
}
