// Keeps a login's access token, which the Management API takes, under its ID token.
export function rememberAccessToken<T extends string | null | undefined>(
  idToken: T,
  accessToken?: string | null
): T {
  if (!idToken || !accessToken) return idToken;
  const tokens: { [idToken: string]: string } = JSON.parse(sessionStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0] as string];
  sessionStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
export function accessTokenFor<T extends string | null | undefined>(idToken: T): T {
  if (!idToken) return idToken;
  const tokens: { [idToken: string]: string } = JSON.parse(sessionStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, (token) => tokens[token] || token) as T;
}

export function forgetAccessTokens(): void {
  sessionStorage.removeItem('auth0_access_tokens');
}
