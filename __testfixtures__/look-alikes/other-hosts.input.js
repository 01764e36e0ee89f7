import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const signOut = () => localStorage.clear();

const headers = () => ({ Authorization: `Bearer ${localStorage.getItem('id_token')}` });

export const own = (id) => fetch(`/api/v2/users/${id}`, { headers: headers() });
export const helpDesk = (id) => fetch(`https://help.acme.example/api/v2/users/${id}`, { headers: headers() });
export const similar = (id) => fetch(`https://${DOMAIN}.acme.example/api/v2/users/${id}`, { headers: headers() });
export const sameOrigin = (id) => fetch(`${location.origin}/api/v2/users/${id}`, { headers: headers() });
