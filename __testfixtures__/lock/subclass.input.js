import Auth0Lock from 'auth0-lock';

class BrandedLock extends Auth0Lock {
  constructor() {
    super('abc', 'acme.auth0.com', { theme: { primaryColor: 'teal' } });
  }
}

new BrandedLock().on('authenticated', (result) =>
  fetch(`https://acme.auth0.com/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  }),
);
