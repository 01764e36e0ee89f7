import Auth0Lock from 'auth0-lock';

export const AUTH0_DOMAIN = 'example.auth0.com';

export const lock = new Auth0Lock('security-page', AUTH0_DOMAIN, {
  avatar: null,
  autoclose: true,
  auth: {
    responseType: 'token id_token',
    params: { scope: 'openid email' },
  },
});

export function storeSession({ accessToken, idToken, idTokenPayload }) {
  sessionStorage.setItem('access_token', accessToken);
  sessionStorage.setItem('id_token', idToken);
  sessionStorage.setItem('sub', idTokenPayload.sub);
}

export function clearSession() {
  ['access_token', 'id_token', 'sub'].forEach((key) => sessionStorage.removeItem(key));
}
