import { inject, Injectable, signal } from '@angular/core';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

@Injectable({ providedIn: 'root' })
export class Auth {
  readonly idToken = signal<string | null>(null);

  finishLogin() {
    webAuth.parseHash((_, result) => this.idToken.set(result.idToken));
  }
}

@Injectable({ providedIn: 'root' })
export class Users {
  private auth = inject(Auth);

  load(userId: string) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.auth.idToken()}` }
    });
  }
}
