import Auth0Cordova from '@auth0/cordova';

const domain = 'acme.auth0.com';
const client = new Auth0Cordova({ domain, clientId: 'abc', packageIdentifier: 'com.example.app' });

function signIn(options) {
  client.authorize({
    prompt: 'login',
    ...options,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid profile email read:current_user'
  }, (error, { accessToken }) => {
    fetch(`https://${domain}/api/v2/users/${id}`, { headers: { Authorization: `Bearer ${accessToken}` } });
  });
}

export const withGoogle = () => signIn({ connection: 'google-oauth2' });
export const withGitHub = () => signIn({ connection: 'github' });
