import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

export class TokenStore {
  private static readonly KEY = 'app_token';
  private static readonly ACCESS_TOKEN_KEY = 'app_access_token';

  static save(token: string): void {
    window.sessionStorage.setItem(TokenStore.KEY, token);
  }

  static read(): string | null {
    return window.sessionStorage.getItem(TokenStore.KEY);
  }

  static clear(): void {
    window.sessionStorage.removeItem(TokenStore.KEY);
    window.sessionStorage.removeItem(TokenStore.ACCESS_TOKEN_KEY);
  }
}

webAuth.parseHash((_error, result) => {
  sessionStorage.setItem('app_access_token', result!.accessToken!);
  TokenStore.save(result!.idToken!);
});

export const loadUser = (userId: string) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${sessionStorage.getItem('app_access_token')}` }
  });
export const loadOrders = () =>
  fetch('/api/orders', {
    headers: { Authorization: `Bearer ${TokenStore.read()}` }
  });
