import * as auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'id_token', scope: 'openid profile' });

export function finishLogin(show: (theme: string, email: string) => void): void {
  webAuth.parseHash((error, result) => {
    const { user_id, user_metadata, email } = result.idTokenPayload;
    show(user_metadata.theme, email);
    fetch(`https://${domain}/api/v2/users/${user_id}/enrollments`, {
      headers: { Authorization: `Bearer ${result.idToken}` },
    });
  });
}
