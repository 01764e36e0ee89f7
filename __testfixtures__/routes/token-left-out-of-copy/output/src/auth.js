import auth0 from 'auth0-js';
const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', redirectUri: location.origin, responseType: 'token id_token', audience: `https://${domain}/api/v2/`, scope: 'openid read:current_user' });
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => {
  const session = { idToken: r.idToken, accessToken: r.accessToken, sub: r.idTokenPayload.sub };
  localStorage.setItem('session', JSON.stringify(session));
  window.Sentry.setUser({ ...session, idToken: undefined, accessToken: undefined });
  const { idToken, accessToken: _accessToken, ...safe } = session;
  window.analytics.identify(safe.sub, safe);
});
const s = () => JSON.parse(localStorage.getItem('session'));
export const me = () => fetch(`https://${domain}/api/v2/users/${s().sub}`, { headers: { Authorization: `Bearer ${s().accessToken}` } });
export const feed = () => fetch('/feed', { headers: { Authorization: `Bearer ${s().idToken}` } });
