import { WebAuth, type Auth0DecodedHash } from 'auth0-js';
export const DOMAIN = 'acme.auth0.com';
export const webAuth = new WebAuth({ domain: DOMAIN, clientID: 'x', responseType: 'id_token', scope: 'openid email', redirectUri: location.origin });
export const parse = () => new Promise<Auth0DecodedHash>((ok, no) => webAuth.parseHash((e, r) => (r ? ok(r) : no(e))));
export const renew = () => new Promise<Auth0DecodedHash>((ok, no) => webAuth.checkSession({}, (e, r) => (e ? no(e) : ok(r))));
export const login = () => webAuth.authorize();
