import { Injectable } from '@angular/core';
import { BehaviorSubject, bindNodeCallback } from 'rxjs';
import * as auth0 from 'auth0-js';
@Injectable()
export class AuthService {
  private auth0 = new auth0.WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'x',
    responseType: 'id_token',
  });
  token$ = new BehaviorSubject<string>(null);
  parseHash$ = bindNodeCallback(this.auth0.parseHash.bind(this.auth0));
  handle() {
    this.parseHash$().subscribe((r: any) => this.token$.next(r.idToken));
  }
  logout() {
    this.token$.next(null);
  }
}
