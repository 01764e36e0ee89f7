import { WebAuth, Auth0DecodedHash, Management } from 'auth0-js';
const DOMAIN = 'acme.auth0.com';
const w = new WebAuth({ domain: DOMAIN, clientID: 'abc', responseType: 'id_token', scope: 'openid' });
type StorageKey = 'id_token' | 'sub';
const put = (k: StorageKey, v: string) => localStorage.setItem(k, v);
const read = (k: StorageKey) => localStorage.getItem(k) ?? '';
function save({ idToken, idTokenPayload }: Pick<Auth0DecodedHash, 'idToken' | 'idTokenPayload'>) {
  if (!idToken) return;
  put('id_token', idToken);
  put('sub', idTokenPayload.sub);
}
export const login = () => w.authorize();
export const handle = () => w.parseHash((_error, r) => { if (r) save(r); });
export const me = () => new Management({ domain: DOMAIN, token: read('id_token') }).getUser(read('sub'), console.log);
export const feed = () => fetch('/feed', { headers: { Authorization: `Bearer ${read('id_token')}` } });
