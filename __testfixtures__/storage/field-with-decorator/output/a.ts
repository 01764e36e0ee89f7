import auth0 from 'auth0-js';
import { LocalStorage } from 'ngx-webstorage';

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

function forgetAccessTokens(): void {
  localStorage.removeItem('auth0_access_tokens');
}

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user',
});

export class Session {
  @LocalStorage('jwt') idToken: string;

  finish() {
    webAuth.parseHash((error, result) => {
      rememberAccessToken(result.idToken, result.accessToken);
      this.idToken = result.idToken;
    });
  }

  loadUser(id: string) {
    return fetch('https://example.auth0.com/api/v2/users/' + id, {
      headers: { Authorization: 'Bearer ' + accessTokenFor(this.idToken) },
    });
  }

  signOut() {
    forgetAccessTokens();
    this.idToken = null;
  }
}
