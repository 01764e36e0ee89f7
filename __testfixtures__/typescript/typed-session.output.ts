import auth0 from 'auth0-js';

const accessTokens: { [idToken: string]: string } = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken<T extends string | null | undefined>(
  idToken: T,
  accessToken?: string | null
): T {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0] as string];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor<T extends string | null | undefined>(idToken: T): T {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token) as T;
}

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
  name: string;
}

let session: Session | undefined;

function toSession({ idToken, accessToken = '' }: { idToken?: string; accessToken?: string }): Session {
  rememberAccessToken(idToken, accessToken);
  return { idToken: idToken ?? '', name: 'me' };
}

webAuth.parseHash((_error, result) => {
  if (result) session = toSession(result);
});

export function loadUser(userId: string) {
  if (!session?.idToken) throw new Error('Signed out');
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(session.idToken)}` }
  });
}
