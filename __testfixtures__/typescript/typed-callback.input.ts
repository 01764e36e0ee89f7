import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function withToken(done: (idToken: string) => void): void {
  webAuth.parseHash((_error, result) => {
    if (result && result.idToken) done(result.idToken);
  });
}

export function load(userId: string): void {
  withToken((idToken) => {
    fetch('/api/orders', {
      headers: { Authorization: `Bearer ${idToken}` }
    });
    fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${idToken}` }
    });
  });
}
