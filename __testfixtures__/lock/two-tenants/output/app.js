import Auth0Lock from 'auth0-lock';

const auth = { responseType: 'token id_token' };
const customers = new Auth0Lock('CLIENT_ID', 'acme.auth0.com', {
  auth: {
    ...auth,
    audience: 'https://acme.auth0.com/api/v2/',
    params: { scope: 'openid profile email read:current_user' }
  }
});
const staff = new Auth0Lock('OTHER_ID', 'acme-staff.auth0.com', { auth: { ...auth } });

export const signIn = () => customers.show();
export const signInAsStaff = () => staff.show();

customers.on('authenticated', (result) => {
  fetch(`https://acme.auth0.com/api/v2/users/${result.idTokenPayload.sub}`, {
    headers: { Authorization: `Bearer ${result.accessToken}` },
  });
});
