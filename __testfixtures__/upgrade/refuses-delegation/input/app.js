import Auth0Lock from 'auth0-lock';
import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const lock = new Auth0Lock('CLIENT_ID', domain);
const authentication = new auth0.Authentication({ domain, clientID: 'CLIENT_ID' });

export const signIn = () => lock.show();

lock.on('authenticated', ({ idToken, idTokenPayload }) => {
  authentication.delegation(
    {
      id_token: idToken,
      api_type: 'aws',
      grant_type: 'urn:ietf:params:oauth:grant-type:jwt-bearer',
    },
    console.log,
  );
  new auth0.Management({ domain, token: idToken }).getUser(idTokenPayload.sub, console.log);
});
