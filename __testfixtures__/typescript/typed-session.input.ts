import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

interface Session {
  /** The ID token, a JWT. */
  readonly idToken: string;
  name: string;
}

let session: Session | undefined;

function toSession({ idToken }: { idToken?: string }): Session {
  return { idToken: idToken ?? '', name: 'me' };
}

webAuth.parseHash((_error, result) => {
  if (result) session = toSession(result);
});

export function loadUser(userId: string) {
  if (!session?.idToken) throw new Error('Signed out');
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${session.idToken}` }
  });
}
