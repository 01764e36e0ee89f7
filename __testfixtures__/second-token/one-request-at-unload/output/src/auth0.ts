import { WebAuth } from 'auth0-js';
export const DOMAIN = 'acme.auth0.com';

// The login's own access token is for another API, so this one is asked for silently.
export function getManagementToken(scope: string) {
  const options = {
    audience: `https://${DOMAIN}/api/v2/`,
    scope,
    responseType: 'token'
  };
  return new Promise<string>((resolve, reject) => {
    webAuth.checkSession(options, (error: any, result: any) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

export const webAuth = new WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  audience: 'https://api.acme.io',
  responseType: 'token id_token',
  scope: 'openid profile read:orders',
  redirectUri: `${location.origin}/cb`,
});
