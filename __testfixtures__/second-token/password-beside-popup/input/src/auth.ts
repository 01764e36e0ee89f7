import { WebAuth } from 'auth0-js';
export class AuthService {
  private webAuth = new WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', audience: 'https://api.acme.io', responseType: 'token id_token', scope: 'openid', redirectUri: location.origin });
  idToken?: string;
  password(username: string, password: string): void {
    this.webAuth.client.login({ realm: 'db', username, password }, (err, r) => {
      if (!err) this.idToken = r.idToken;
    });
  }
  google(): void {
    this.webAuth.popup.authorize({ connection: 'google-oauth2', domain: 'acme.auth0.com', redirectUri: location.origin, responseType: 'token id_token' }, (err, r) => {
      if (!err) this.idToken = r.idToken;
    });
  }
}
export const auth = new AuthService();
