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

@Injectable()
export class AuthService {
  auth0 = new Auth0.WebAuth(auth0Config);
  accessToken: string;
  idToken: string;
  user: any;

  constructor(public zone: NgZone, private http: Http) {
    this.user = this.getStorageVariable('profile');
    this.idToken = this.getStorageVariable('id_token');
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
      scope: 'openid profile offline_access'
    };
    client.authorize(options, (err, authResult) => {
      if (err) { throw err; }
      this.setIdToken(authResult.idToken);
      this.setAccessToken(authResult.accessToken);
      this.auth0.client.userInfo(this.accessToken, (err, profile) => {
        profile.user_metadata = profile.user_metadata || {};
        this.setStorageVariable('profile', profile);
        this.zone.run(() => { this.user = profile; });
      });
    });
  }
  public save(meta) {
    let headers = new Headers();
    headers.append('Authorization', 'Bearer ' + this.idToken);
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
