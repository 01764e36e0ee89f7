import { Injectable } from '@angular/core';
import { tokenNotExpired } from 'angular2-jwt';
import { myConfig } from './auth.config';

declare var Auth0Lock: any;

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(
  client: any,
  origin: string,
  accessToken: string,
  callback: (error: any, result?: any) => void
) {
  client.getUserInfo(accessToken, (error: any, claims: any) => {
    if (error) return callback(error);
    const request = new XMLHttpRequest();
    request.open('GET', `${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`);
    request.setRequestHeader('Authorization', `Bearer ${accessToken}`);
    request.onloadend = () => {
      if (request.status !== 200) {
        return callback(new Error(`Could not load the profile: ${request.status}`));
      }
      const user = JSON.parse(request.responseText);
      for (const key in user) claims[key] = user[key];
      callback(null, claims);
    };
    request.send();
  });
}

@Injectable()
export class Auth {
  lock = new Auth0Lock(myConfig.clientID, myConfig.domain, {
    additionalSignUpFields: [{ name: 'address', placeholder: 'enter your address' }],
    auth: {
      audience: `https://${myConfig.domain}/api/v2/`,
      params: { scope: 'openid profile email update:current_user_metadata read:current_user' },
      responseType: 'token id_token'
    },
  });
  userProfile: any;

  constructor() {
    this.userProfile = JSON.parse(localStorage.getItem('profile'));
    this.lock.on('authenticated', (authResult) => {
      localStorage.setItem('id_token', authResult.idToken);
      localStorage.setItem('access_token', authResult.accessToken);
      getFullProfile(this.lock, `https://${myConfig.domain}`, authResult.accessToken, (error, profile) => {
        if (error) {
          alert(error);
          return;
        }
        profile.user_metadata = profile.user_metadata || {};
        localStorage.setItem('profile', JSON.stringify(profile));
        this.userProfile = profile;
      });
    });
  }
  public login() {
    this.lock.show();
  }
  public authenticated() {
    return tokenNotExpired() && tokenNotExpired('access_token');
  }
  public isAdmin() {
    return (
      this.userProfile && this.userProfile.roles && this.userProfile.roles.indexOf('admin') > -1
    );
  }
  public logout() {
    localStorage.removeItem('id_token');
    localStorage.removeItem('access_token');
    localStorage.removeItem('profile');
    this.userProfile = undefined;
  }
}
