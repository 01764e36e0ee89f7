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

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid profile read:current_user update:current_user_metadata',
});
enum Host {
  Auth = 'https://acme.auth0.com/api/v2',
  Api = 'https://api.acme.example',
}
class Http {
  #token = '';
  static #one = new Http();
  static get it() {
    return this.#one;
  }
  set token(t: string) {
    this.#token = t;
  }
  async send<T>(host: Host, path: string, init: RequestInit = {}): Promise<T> {
    const h = new Headers(init.headers);
    const isManagementCall = `${host}${path}`.indexOf('https://acme.auth0.com/api/v2/') === 0;
    h.set(
      'Authorization',
      `Bearer ${isManagementCall ? accessTokenFor(this.#token) : this.#token}`
    );
    const res = await fetch(new Request(`${host}${path}`, { ...init, headers: h }));
    return res.json();
  }
}
webAuth.parseHash((e, r) => {
  if (r?.idToken) Http.it.token = rememberAccessToken(r.idToken, r.accessToken);
});
export const me = (id: string) => Http.it.send(Host.Auth, `/users/${id}`);
export const save = (id: string, m: object) =>
  Http.it.send(Host.Auth, `/users/${id}`, {
    method: 'PATCH',
    body: JSON.stringify({ user_metadata: m }),
  });
export const orders = () => Http.it.send(Host.Api, '/orders');
