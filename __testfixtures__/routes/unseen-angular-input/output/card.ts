import { Component, Input, inject } from '@angular/core';
import { HttpClient } from '@angular/common/http';
import { accessTokenFor } from './access-tokens';
@Component({ selector: 'app-card', template: '' })
export class Card {
  @Input() bearer = '';
  http = inject(HttpClient);
  load(id: string) {
    return this.http.get(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(this.bearer)}` },
    });
  }
}
