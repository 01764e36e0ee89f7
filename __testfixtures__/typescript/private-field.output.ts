import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export class Users {
  private accessToken?: string;

  finishLogin(): void {
    webAuth.parseHash((_error, result) => {
      this.accessToken = result?.accessToken;
    });
  }

  private getAccessToken(): string {
    if (!this.accessToken) throw new Error('Signed out');
    return this.accessToken;
  }

  load(userId: string): Promise<Response> {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.getAccessToken()}` }
    });
  }
}
