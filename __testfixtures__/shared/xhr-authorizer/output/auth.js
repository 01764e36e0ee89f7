import auth0 from 'auth0-js';

export const DOMAIN = 'acme.auth0.com';

export const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'client',
  redirectUri: location.origin,
  responseType: 'token id_token',
  audience: `https://${DOMAIN}/api/v2/`,
  scope: 'openid read:current_user',
});

webAuth.parseHash((error, result) => {
  if (!result) return;
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export const signOut = () => localStorage.clear();

export function authorize(xhr, settings) {
  const isManagementCall = settings.url.startsWith(`https://${DOMAIN}/api/v2/`);
  xhr.setRequestHeader(
    'Authorization',
    `Bearer ${isManagementCall
      ? localStorage.getItem('access_token')
      : localStorage.getItem('id_token')}`
  );
}
