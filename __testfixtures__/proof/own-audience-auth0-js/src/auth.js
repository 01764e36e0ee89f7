import auth0 from 'auth0-js';

const DOMAIN = 'example.auth0.com';

const webAuth = new auth0.WebAuth({
  domain: DOMAIN,
  clientID: 'orders',
  redirectUri: `${window.location.origin}/callback`,
  audience: 'https://api.example.com/',
  responseType: 'token id_token',
  scope: 'openid read:orders'
});

export function login() {
  webAuth.authorize();
}

export function logout() {
  localStorage.removeItem('access_token');
  localStorage.removeItem('id_token');
  localStorage.removeItem('sub');
  webAuth.logout({ returnTo: window.location.origin });
}

export function restoreSession(callback) {
  webAuth.parseHash((err, authResult) => {
    if (authResult) {
      localStorage.setItem('access_token', authResult.accessToken);
      localStorage.setItem('id_token', authResult.idToken);
      localStorage.setItem('sub', authResult.idTokenPayload.sub);
    }
    callback(localStorage.getItem('access_token') !== null);
  });
}

export function updateMetadata(metadata, callback) {
  const management = new auth0.Management({
    domain: DOMAIN,
    token: localStorage.getItem('id_token')
  });
  management.patchUserMetadata(localStorage.getItem('sub'), metadata, callback);
}
