import { Component, OnInit } from '@angular/core';
import { HttpClient } from '@angular/common/http';
import { AuthService } from '@auth0/auth0-angular';
import { switchMap } from 'rxjs/operators';

@Component({ selector: 'app-profile', templateUrl: './profile.component.html' })
export class ProfileComponent implements OnInit {
  profile: any;
  constructor(public auth: AuthService, private http: HttpClient) {}
  ngOnInit(): void {
    this.auth.idTokenClaims$.subscribe((claims) => {
      if (!claims) return;
      this.auth.getAccessTokenSilently().pipe(switchMap((accessToken) => {
        return this.http
          .get(`https://acme.auth0.com/api/v2/users/${claims['sub']}`, { headers: { Authorization: `Bearer ${accessToken}` } });
      }))
        .subscribe((p) => (this.profile = p));
    });
  }
}
