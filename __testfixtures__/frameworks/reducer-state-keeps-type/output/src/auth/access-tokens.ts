let accessTokens: { [idToken: string]: string } = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
export function rememberAccessToken<T extends string | null | undefined>(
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
export function accessTokenFor<T extends string | null | undefined>(idToken: T): T {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token) as T;
}

export function forgetAccessTokens(): void {
  accessTokens = {};
}
