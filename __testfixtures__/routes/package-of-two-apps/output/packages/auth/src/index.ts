import auth0 from 'auth0-js';

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken<T extends string | null | undefined>(
  idToken: T,
  accessToken?: string | null
): T {
  if (!idToken || !accessToken) return idToken;
  const tokens: { [idToken: string]: string } = (globalThis as { auth0AccessTokens?: { [idToken: string]: string } }).auth0AccessTokens || {};
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0] as string];
  (globalThis as { auth0AccessTokens?: { [idToken: string]: string } }).auth0AccessTokens = tokens;
  return idToken;
}

function forgetAccessTokens(): void {
  (globalThis as { auth0AccessTokens?: { [idToken: string]: string } }).auth0AccessTokens = {};
}

export interface AuthOptions { domain: string; clientID: string; scope?: string }
export function createAuth({ domain, clientID, scope = 'openid profile' }: AuthOptions) {
  const webAuth = new auth0.WebAuth({
    domain,
    clientID,
    audience: `https://${domain}/api/v2/`,
    scope: `${scope} read:current_user`,
    responseType: 'token id_token',
    redirectUri: location.origin
  });
  let idToken: string | undefined;
  return {
    login: () => webAuth.authorize(),
    handle: () => webAuth.parseHash((_, res) => {
      rememberAccessToken(res?.idToken, res?.accessToken);
      idToken = res?.idToken;
    }),
    logout: () => { forgetAccessTokens(); idToken = undefined; },
    getToken: () => idToken,
  };
}
