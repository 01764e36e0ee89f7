import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

interface TokenSource {
  getIdToken(): string | null;
}

class Auth implements TokenSource {
  private idToken: string | null = null;

  finishLogin(): void {
    webAuth.parseHash((_error, result) => {
      if (result?.idToken) this.store(result.idToken);
    });
  }

  private store(idToken: string): void {
    this.idToken = idToken;
  }

  getIdToken(): string | null {
    return this.idToken;
  }
}

const source: TokenSource = new Auth();
export const loadUser = (userId: string) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${source.getIdToken()}` }
  });
