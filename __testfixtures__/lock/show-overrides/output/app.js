import { Auth0LockPasswordless } from 'auth0-lock';
import { DOMAIN, CLIENT_ID } from './settings';

const lock = new Auth0LockPasswordless(CLIENT_ID, DOMAIN, {
  theme: { primaryColor: 'teal' },
  auth: {
    audience: `https://${DOMAIN}/api/v2/`,
    params: { scope: 'openid profile email read:current_user' },
    responseType: 'token id_token'
  },
});

export const signIn = () => lock.show();
export const signUp = () => lock.show({ auth: { params: { scope: 'openid email read:current_user' } } });
export const resume = (state) => lock.show({ auth: { params: { state } } });

lock.on('authenticated', ({ accessToken, idTokenPayload }) =>
  fetch(`https://${DOMAIN}/api/v2/users/${idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${accessToken}` },
  }),
);
