import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export class Users {
  private idToken?: string;

  finishLogin(): void {
    webAuth.parseHash((_error, result) => {
      this.idToken = result?.idToken;
    });
  }

  private getIdToken(): string {
    if (!this.idToken) throw new Error('Signed out');
    return this.idToken;
  }

  load(userId: string): Promise<Response> {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.getIdToken()}` }
    });
  }
}
