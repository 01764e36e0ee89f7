import { WebAuth, Management } from 'auth0-js';
const DOMAIN = 'acme.auth0.com';
const w = new WebAuth({ domain: DOMAIN, clientID: 'abc', responseType: 'token id_token', audience: `https://${DOMAIN}/api/v2/`, scope: 'openid read:current_user' });
export class Session {
  constructor(readonly idToken: string, readonly sub: string, readonly accessToken: string) {}
  static empty() { return new Session('', '', ''); }
  toJSON() { return { idToken: this.idToken, accessToken: this.accessToken, sub: this.sub }; }
  static load(): Session { const raw = localStorage.getItem('s'); if (!raw) return Session.empty(); const o = JSON.parse(raw); return new Session(o.idToken, o.sub, o.accessToken); }
}
export const login = () => w.authorize();
export const handle = () => w.parseHash((_error, r) => { if (r && r.idToken) localStorage.setItem('s', JSON.stringify(new Session(r.idToken, r.idTokenPayload.sub, r.accessToken!))); });
export const me = () => { const s = Session.load(); new Management({ domain: DOMAIN, token: s.accessToken }).getUser(s.sub, console.log); };
export const feed = () => fetch('/feed', { headers: { Authorization: `Bearer ${Session.load().idToken}` } });
