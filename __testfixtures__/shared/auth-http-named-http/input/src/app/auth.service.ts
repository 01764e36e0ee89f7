import { Injectable } from '@angular/core';
import { Router } from '@angular/router';
import Auth0Lock from 'auth0-lock';
import { tokenNotExpired } from 'angular2-jwt';

@Injectable()
export class AuthService {
  lock = new Auth0Lock('abc', 'ng4.auth0.com', { auth: { autoParseHash: false } });
  userProfile: any;

  constructor(private router: Router) {
    this.router.events
      .filter((event: any) => /access_token|id_token|error/.test(event.url))
      .subscribe(() => {
        this.lock.resumeAuth(window.location.hash, (error, authResult) => {
          if (error) {
            return console.log(error);
          }
          localStorage.setItem('token', authResult.idToken);
          this.lock.getUserInfo(authResult.accessToken, (err, profile) => {
            this.userProfile = profile;
          });
        });
      });
  }
  login() {
    this.lock.show();
  }
  loggedIn() {
    return tokenNotExpired();
  }
  logout() {
    localStorage.removeItem('token');
  }
}
