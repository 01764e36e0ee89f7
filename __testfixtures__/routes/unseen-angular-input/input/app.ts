import { Component } from '@angular/core';
import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
});
@Component({ selector: 'app', template: '<app-card [bearer]="jwt"></app-card>' })
export class App {
  jwt = '';
  ngOnInit() {
    webAuth.parseHash((e, r) => {
      this.jwt = r!.idToken!;
    });
  }
}
