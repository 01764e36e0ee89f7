import { Auth0Lock } from 'auth0-lock';

const domain = 'acme.auth0.com';
const lock = new Auth0Lock('abc', domain, {
  auth: { responseType: 'token id_token', params: { scope: 'openid profile' } },
});

lock.on('authenticated', (result) => {
  const user: { sub: string; user_metadata?: { theme: string } } = result.idTokenPayload;
  document.title = user.user_metadata?.theme ?? 'light';
  fetch(`https://${domain}/api/v2/users/${user.sub}/enrollments`, {
    headers: { Authorization: `Bearer ${result.idToken}` },
  });
});
