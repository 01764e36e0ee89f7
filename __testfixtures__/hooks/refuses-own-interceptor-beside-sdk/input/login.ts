import { AuthService, provideAuth0 } from '@auth0/auth0-angular';
export const p = provideAuth0({domain: 'acme.eu.auth0.com', clientId: 'a'});
export class L { constructor(private auth: AuthService) { this.auth.idTokenClaims$.subscribe((c) => localStorage.setItem('id_token', c.__raw)); } }
