import auth0 from 'auth0-js';

export const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'CLIENT_ID',
  responseType: 'token id_token',
  scope: 'openid profile',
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
    h.set('Authorization', `Bearer ${this.#token}`);
    const res = await fetch(new Request(`${host}${path}`, { ...init, headers: h }));
    return res.json();
  }
}
webAuth.parseHash((e, r) => {
  if (r?.idToken) Http.it.token = r.idToken;
});
export const me = (id: string) => Http.it.send(Host.Auth, `/users/${id}`);
export const save = (id: string, m: object) =>
  Http.it.send(Host.Auth, `/users/${id}`, {
    method: 'PATCH',
    body: JSON.stringify({ user_metadata: m }),
  });
export const orders = () => Http.it.send(Host.Api, '/orders');
