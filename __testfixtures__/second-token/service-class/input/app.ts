import { Management, WebAuth } from 'auth0-js';

export class AuthService {
  private idToken = '';
  private readonly webAuth = new WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'client',
    audience: 'https://api.acme.example',
    responseType: 'token id_token',
  });

  handleAuthentication() {
    this.webAuth.parseHash((error, result) => {
      this.idToken = result?.idToken ?? '';
    });
  }

  save(id: string, theme: string) {
    const management = new Management({ domain: 'acme.auth0.com', token: this.idToken });
    management.patchUserMetadata(id, { theme }, console.log);
  }
}
