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

enum Key {
  IdToken = 'id_token',
  Name = 'name'
}

webAuth.parseHash((_error, result) => {
  if (!result || !result.idToken) return;
  const { idToken, accessToken = '' } = result;
  rememberAccessToken(idToken, accessToken);
  localStorage.setItem(Key.IdToken, idToken);
});

class Api {
  constructor(private readonly idToken: string) {}

  loadUser(userId: string) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${accessTokenFor(this.idToken)}` }
    });
  }
}

export const api = new Api(localStorage.getItem(Key.IdToken) as string);
