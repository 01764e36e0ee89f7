import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

export class TokenStore {
  private static readonly KEY = 'app_token';

  static save(token: string): void {
    window.sessionStorage.setItem(TokenStore.KEY, token);
  }

  static read(): string | null {
    return window.sessionStorage.getItem(TokenStore.KEY);
  }

  static clear(): void {
    window.sessionStorage.removeItem(TokenStore.KEY);
  }
}

webAuth.parseHash((_error, result) => TokenStore.save(result!.idToken!));

export const loadUser = (userId: string) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${TokenStore.read()}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${TokenStore.read()}` }
  });
