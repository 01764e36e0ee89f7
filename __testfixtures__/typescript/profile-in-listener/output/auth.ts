import { Auth0Lock } from 'auth0-lock';

const domain = 'acme.auth0.com';
const lock = new Auth0Lock('abc', domain, {
  auth: {
    responseType: 'token id_token',
    params: { scope: 'openid profile read:current_user' },
    audience: `https://${domain}/api/v2/`
  },
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function withFullProfile<Result extends auth0.Auth0DecodedHash>(
  lock: object,
  origin: string,
  listener: (result: Result) => void
) {
  return (result: Result) => {
    const claims = result.idTokenPayload;
    fetch(`${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`, {
      headers: { Authorization: `Bearer ${result.accessToken}` }
    }).then((response) => {
      if (response.ok) return response.json();
      throw new Error(`Could not load the profile: ${response.status}`);
    }).then((user) => {
      Object.assign(claims, user);
      listener(result);
    }, (failure: unknown) => (lock as { emit(...args: unknown[]): void }).emit('authorization_error', failure));
  };
}

lock.on('authenticated', withFullProfile(lock, `https://${domain}`, (result) => {
  const user: { sub: string; user_metadata?: { theme: string } } = result.idTokenPayload;
  document.title = user.user_metadata?.theme ?? 'light';
  fetch(`https://${domain}/api/v2/users/${user.sub}/enrollments`, {
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
}));
