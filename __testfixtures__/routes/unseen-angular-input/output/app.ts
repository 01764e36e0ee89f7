import { Component } from '@angular/core';
import auth0 from 'auth0-js';
import { rememberAccessToken } from './access-tokens';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user',
});
@Component({ selector: 'app', template: '<app-card [bearer]="jwt"></app-card>' })
export class App {
  jwt = '';
  ngOnInit() {
    webAuth.parseHash((e, r) => {
      rememberAccessToken(r!.idToken, r!.accessToken);
      this.jwt = r!.idToken!;
    });
  }
}
