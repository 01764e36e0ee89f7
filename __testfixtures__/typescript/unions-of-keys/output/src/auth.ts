import { WebAuth, Auth0DecodedHash, Management } from 'auth0-js';
const DOMAIN = 'acme.auth0.com';
const w = new WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user'
});
type StorageKey = 'id_token' | 'access_token' | 'sub';
const put = (k: StorageKey, v: string) => localStorage.setItem(k, v);
const read = (k: StorageKey) => localStorage.getItem(k) ?? '';
function save({ idToken, accessToken, idTokenPayload }: Pick<Auth0DecodedHash, 'idToken' | 'accessToken' | 'idTokenPayload'>) {
  if (!idToken) return;
  put('id_token', idToken);
  put('access_token', accessToken!);
  put('sub', idTokenPayload.sub);
}
export const login = () => w.authorize();
export const handle = () => w.parseHash((_error, r) => { if (r) save(r); });
export const me = () => new Management({ domain: DOMAIN, token: read('access_token') }).getUser(read('sub'), console.log);
export const feed = () => fetch('/feed', { headers: { Authorization: `Bearer ${read('id_token')}` } });
