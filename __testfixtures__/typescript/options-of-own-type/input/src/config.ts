interface AuthConfig { clientID: string; domain: string; redirectUri: string; responseType: string; scope: string }
export const AUTH_CONFIG: AuthConfig = {
  clientID: 'abc',
  domain: 'acme.auth0.com',
  redirectUri: 'http://localhost:4200/callback',
  responseType: 'token id_token',
  scope: 'openid',
};
