import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

interface Session {
  /** The ID token, a JWT. */
  readonly idToken: string;
  readonly accessToken: string;
  name: string;
}

let session: Session | undefined;

function toSession({ idToken, accessToken }: { idToken?: string; accessToken?: string }): Session {
  return { idToken: idToken ?? '', accessToken: accessToken ?? '', name: 'me' };
}

webAuth.parseHash((_error, result) => {
  if (result) session = toSession(result);
});

export function loadUser(userId: string) {
  if (!session?.idToken) throw new Error('Signed out');
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.accessToken}` }
  });
}
