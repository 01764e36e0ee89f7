import { WebAuth } from 'auth0-js';

export class AuthService {
  idToken = '';
  private webAuth = new WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'client',
    redirectUri: location.origin,
    audience: 'https://api.acme.example',
    responseType: 'token id_token',
  });

  handleAuthentication() {
    this.webAuth.parseHash((error, result) => {
      this.idToken = result?.idToken ?? '';
    });
  }
}
