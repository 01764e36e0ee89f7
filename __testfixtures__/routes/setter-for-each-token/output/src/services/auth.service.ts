import { Injectable, NgZone } from '@angular/core';
import { Http, Headers, RequestOptions } from '@angular/http';
import Auth0Cordova from '@auth0/cordova';
import Auth0 from 'auth0-js';

const auth0Config = {
  // needed for auth0
  clientID: 'abc',
  // needed for auth0cordova
  clientId: 'abc',
  domain: 'ion.auth0.com',
  callbackURL: location.href,
  packageIdentifier: 'io.ion'
};

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(
  client: any,
  origin: string,
  accessToken: string,
  callback: (error: any, result?: any) => void
) {
  client.userInfo(accessToken, (error: any, claims: any) => {
    if (error) return callback(error);
    const request = new XMLHttpRequest();
    request.open('GET', origin + '/api/v2/users/' + encodeURIComponent(claims.sub));
    request.setRequestHeader('Authorization', 'Bearer ' + accessToken);
    request.onloadend = () => {
      if (request.status !== 200) {
        return callback(new Error('Could not load the profile: ' + request.status));
      }
      const user = JSON.parse(request.responseText);
      for (const key in user) claims[key] = user[key];
      callback(null, claims);
    };
    request.send();
  });
}

@Injectable()
export class AuthService {
  auth0 = new Auth0.WebAuth(auth0Config);
  accessToken: string;
  idToken: string;
  user: any;

  constructor(public zone: NgZone, private http: Http) {
    this.user = this.getStorageVariable('profile');
    this.idToken = this.getStorageVariable('id_token');
    this.accessToken = this.getStorageVariable('access_token');
  }
  private getStorageVariable(name) {
    return JSON.parse(window.localStorage.getItem(name));
  }
  private setStorageVariable(name, data) {
    window.localStorage.setItem(name, JSON.stringify(data));
  }
  private setIdToken(token) {
    this.idToken = token;
    this.setStorageVariable('id_token', token);
  }
  private setAccessToken(token) {
    this.accessToken = token;
    this.setStorageVariable('access_token', token);
  }
  public login() {
    const client = new Auth0Cordova(auth0Config);
    const options = {
      audience: 'https://' + auth0Config.domain + '/api/v2/',
      scope: 'openid profile offline_access update:current_user_metadata read:current_user'
    };
    client.authorize(options, (err, authResult) => {
      if (err) { throw err; }
      this.setIdToken(authResult.idToken);
      this.setAccessToken(authResult.accessToken);
      getFullProfile(this.auth0.client, 'https://' + auth0Config.domain, this.accessToken, (err, profile) => {
        profile.user_metadata = profile.user_metadata || {};
        this.setStorageVariable('profile', profile);
        this.zone.run(() => { this.user = profile; });
      });
    });
  }
  public save(meta) {
    let headers = new Headers();
    headers.append('Authorization', 'Bearer ' + this.accessToken);
    return this.http.patch('https://' + auth0Config.domain + '/api/v2/users/' + this.user.sub, { user_metadata: meta }, new RequestOptions({ headers: headers }));
  }
  public logout() {
    window.localStorage.removeItem('profile');
    window.localStorage.removeItem('access_token');
    window.localStorage.removeItem('id_token');
    this.idToken = null;
    this.accessToken = null;
    this.user = null;
  }
}
