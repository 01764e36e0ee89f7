import auth0 from 'auth0-js';

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken<T extends string | null | undefined>(
  idToken: T,
  accessToken?: string | null
): T {
  if (!idToken || !accessToken) return idToken;
  const tokens: { [idToken: string]: string } = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0] as string];
  localStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor<T extends string | null | undefined>(idToken: T): T {
  if (!idToken) return idToken;
  const tokens: { [idToken: string]: string } = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, (token) => tokens[token] || token) as T;
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

interface Credentials {
  idToken: string;
}

function credentials(): Credentials | undefined {
  const idToken = localStorage.getItem('id_token');
  if (idToken === null || Date.now() >= Number(localStorage.getItem('access_token_expires_at'))) return undefined;
  return { idToken };
}

webAuth.parseHash((_error, result) => {
  if (result && typeof result.idToken === 'string') {
    localStorage.setItem('id_token', rememberAccessToken(result.idToken, result.accessToken));
    localStorage.setItem('access_token_expires_at', String(Date.now() + Number(result.expiresIn) * 1000));
  }
});

export function client(): auth0.Management | undefined {
  const given = credentials();
  return given && new auth0.Management({ domain: 'example.auth0.com', token: accessTokenFor(given.idToken) });
}
