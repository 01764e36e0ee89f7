import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

interface TokenSource {
  getIdToken(): string | null;
  getAccessToken(): string | null;
}

class Auth implements TokenSource {
  private idToken: string | null = null;
  private accessToken: string | null = null;

  finishLogin(): void {
    webAuth.parseHash((_error, result) => {
      if (result?.idToken) this.store(result.idToken, result.accessToken!);
    });
  }

  private store(idToken: string, accessToken: string): void {
    this.idToken = idToken;
    this.accessToken = accessToken;
  }

  getIdToken(): string | null {
    return this.idToken;
  }

  getAccessToken(): string | null {
    return this.accessToken;
  }
}

const source: TokenSource = new Auth();
export const loadUser = (userId: string) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${source.getAccessToken()}` }
  });
