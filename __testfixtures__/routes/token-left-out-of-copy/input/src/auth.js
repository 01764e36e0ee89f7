import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', redirectUri: location.origin, responseType: 'id_token', scope: 'openid' });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => {
  const session = { idToken: r.idToken, sub: r.idTokenPayload.sub };
  localStorage.setItem('session', JSON.stringify(session));
  window.Sentry.setUser({ ...session, idToken: undefined });
  const { idToken, ...safe } = session;
  window.analytics.identify(safe.sub, safe);
});
const s = () => JSON.parse(localStorage.getItem('session'));
export const me = () => fetch(`https://${domain}/api/v2/users/${s().sub}`, { headers: { Authorization: `Bearer ${s().idToken}` } });
export const feed = () => fetch('/feed', { headers: { Authorization: `Bearer ${s().idToken}` } });
