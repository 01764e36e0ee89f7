import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function withToken(done: (idToken: string, accessToken: string) => void): void {
  webAuth.parseHash((_error, result) => {
    if (result && result.idToken) done(result.idToken, result.accessToken!);
  });
}

export function load(userId: string): void {
  withToken((idToken, accessToken) => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${idToken}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessToken}` }
    });
  });
}
