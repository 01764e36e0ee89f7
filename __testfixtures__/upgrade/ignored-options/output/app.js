import Auth0Lock from 'auth0-lock';

const domain = 'acme.auth0.com';
const lock = new Auth0Lock('CLIENT_ID', domain, {
  socialButtonStyle: 'small',
  auth: {
    audience: `https://${domain}/api/v2/`,
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  },
});

export const signIn = () => lock.show();

lock.on('authenticated', (result) => {
  fetch(`https://${domain}/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
});
