import auth0 from 'auth0-js';

export const DOMAIN = 'example.auth0.com';
export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user update:current_user_identities',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const getToken = () => localStorage.getItem('id_token');
