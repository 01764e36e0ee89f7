import { Injectable } from '@angular/core';
import { Router } from '@angular/router';
import Auth0Lock from 'auth0-lock';
import { tokenNotExpired } from 'angular2-jwt';

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(
  client: { getUserInfo(token: string, done: typeof callback): void },
  origin: string,
  accessToken: string,
  callback: (error: auth0.Auth0Error, profile: auth0.Auth0UserProfile) => void
) {
  client.getUserInfo(accessToken, (error, claims) => {
    if (error) return callback(error, claims);
    const request = new XMLHttpRequest();
    request.open('GET', `${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`);
    request.setRequestHeader('Authorization', `Bearer ${accessToken}`);
    request.onloadend = () => {
      if (request.status !== 200) {
        return callback(new Error(`Could not load the profile: ${request.status}`), claims);
      }
      const user = JSON.parse(request.responseText);
      Object.assign(claims, user);
      callback(error, claims);
    };
    request.send();
  });
}

@Injectable()
export class AuthService {
  lock = new Auth0Lock('abc', 'ng4.auth0.com', {
    auth: {
      autoParseHash: false,
      audience: 'https://ng4.auth0.com/api/v2/',
      params: { scope: 'openid profile email update:current_user_metadata read:current_user' },
      responseType: 'token id_token'
    }
  });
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
          localStorage.setItem('access_token', authResult.accessToken);
          getFullProfile(this.lock, 'https://ng4.auth0.com', authResult.accessToken, (err, profile) => {
            this.userProfile = profile;
          });
        });
      });
  }
  login() {
    this.lock.show();
  }
  loggedIn() {
    return tokenNotExpired() && tokenNotExpired('access_token');
  }
  logout() {
    localStorage.removeItem('token');
    localStorage.removeItem('access_token');
  }
}
