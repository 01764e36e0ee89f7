import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid' });

export const signIn = () => webAuth.authorize({
  audience: `https://${domain}/api/v2/`,
  scope: 'openid update:current_user_identities',
  responseType: 'token id_token'
});

webAuth.parseHash((error, result) => {
  localStorage.setItem('id_token', result.idToken);
  localStorage.setItem('access_token', result.accessToken);
});

export function addAccount(userId, connection, done) {
  webAuth.popup.authorize({ connection }, (error, second) => {
    const users = new auth0.Management({ domain, token: localStorage.getItem('access_token') });
    users.linkUser(userId, second.idToken, done);
  });
}
