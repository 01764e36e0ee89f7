import { inject, Injectable, signal } from '@angular/core';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

@Injectable({ providedIn: 'root' })
export class Auth {
  readonly idToken = signal<string | null>(null);
  readonly accessToken = signal<string | null>(null);

  finishLogin() {
    webAuth.parseHash((_, result) => {
      this.accessToken.set(result.accessToken);
      this.idToken.set(result.idToken);
    });
  }
}

@Injectable({ providedIn: 'root' })
export class Users {
  private auth = inject(Auth);

  load(userId: string) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.auth.accessToken()}` }
    });
  }
}
