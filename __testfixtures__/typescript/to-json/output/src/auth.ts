import { WebAuth, Management } from 'auth0-js';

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

const DOMAIN = 'acme.auth0.com';
const w = new WebAuth({ domain: DOMAIN, clientID: 'abc', responseType: 'token id_token', audience: `https://${DOMAIN}/api/v2/`, scope: 'openid read:current_user' });
export class Session {
  constructor(readonly idToken: string, readonly sub: string) {}
  static empty() { return new Session('', ''); }
  toJSON() { return { idToken: this.idToken, sub: this.sub }; }
  static load(): Session { const raw = localStorage.getItem('s'); if (!raw) return Session.empty(); const o = JSON.parse(raw); return new Session(o.idToken, o.sub); }
}
export const login = () => w.authorize();
export const handle = () => w.parseHash((_error, r) => {
  if (r && r.idToken) localStorage.setItem('s', JSON.stringify(new Session(rememberAccessToken(r.idToken, r.accessToken), r.idTokenPayload.sub)));
});
export const me = () => { const s = Session.load(); new Management({ domain: DOMAIN, token: accessTokenFor(s.idToken) }).getUser(s.sub, console.log); };
export const feed = () => fetch('/feed', { headers: { Authorization: `Bearer ${Session.load().idToken}` } });
