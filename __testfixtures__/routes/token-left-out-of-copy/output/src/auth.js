import auth0 from 'auth0-js';

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  const tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  tokens[idToken] = accessToken;
  const known = Object.keys(tokens);
  if (known.length > 20) delete tokens[known[0]];
  localStorage.setItem('auth0_access_tokens', JSON.stringify(tokens));
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  const tokens = JSON.parse(localStorage.getItem('auth0_access_tokens') || '{}');
  return idToken.replace(/\S+$/, (token) => tokens[token] || token);
}

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid read:current_user'
});
export const login = () => webAuth.authorize();
export const handle = () => webAuth.parseHash((e, r) => {
  rememberAccessToken(r.idToken, r.accessToken);
  const session = { idToken: r.idToken, sub: r.idTokenPayload.sub };
  localStorage.setItem('session', JSON.stringify(session));
  window.Sentry.setUser({ ...session, idToken: undefined });
  const { idToken, ...safe } = session;
  window.analytics.identify(safe.sub, safe);
});
const s = () => JSON.parse(localStorage.getItem('session'));
export const me = () => fetch(`https://${domain}/api/v2/users/${s().sub}`, { headers: { Authorization: `Bearer ${accessTokenFor(s().idToken)}` } });
export const feed = () => fetch('/feed', { headers: { Authorization: `Bearer ${s().idToken}` } });
