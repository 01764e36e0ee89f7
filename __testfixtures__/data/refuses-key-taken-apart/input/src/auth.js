import auth0 from 'auth0-js';

export const DOMAIN = 'example.auth0.com';
export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'abc',
  responseType: 'id_token',
  scope: 'openid',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
});

export const getToken = () => localStorage.getItem('id_token');
