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

export const useAuth = () => {
  const token = useState<string | null>('token', () => null);
  const webAuth = new auth0.WebAuth({
    domain: 'shop.eu.auth0.com',
    clientID: 'abc',
    redirectUri: location.origin,
    responseType: 'token id_token',
    audience: 'https://shop.eu.auth0.com/api/v2/',
    scope: 'openid read:current_user'
  });
  const handle = () => webAuth.parseHash((_, res) => { rememberAccessToken(res?.idToken, res?.accessToken); token.value = res?.idToken ?? null; });
  const me = (id: string) => $fetch(`https://shop.eu.auth0.com/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessTokenFor(token.value)}` } });
  return { token, handle, me, login: () => webAuth.authorize() };
};
