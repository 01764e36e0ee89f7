import { Auth0LockPasswordless } from 'auth0-lock';
import { DOMAIN, CLIENT_ID } from './settings';

const lock = new Auth0LockPasswordless(CLIENT_ID, DOMAIN, {
  theme: { primaryColor: 'teal' },
});

export const signIn = () => lock.show();
export const signUp = () => lock.show({ auth: { params: { scope: 'openid email' } } });
export const resume = (state) => lock.show({ auth: { params: { state } } });

lock.on('authenticated', ({ idToken, idTokenPayload }) =>
  fetch(`https://${DOMAIN}/api/v2/users/${idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${idToken}` },
  }),
);
