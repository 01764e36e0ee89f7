import * as auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  scope: 'openid profile',
});

export function finishLogin(show: (text?: string) => void): void {
  webAuth.parseHash((error, result) => {
    if (error || !result) return show(error?.errorDescription);
    show(result.idTokenPayload.app_metadata.plan);
    webAuth.client.userInfo(result.accessToken!, (failure, user) => {
      show(failure ? failure.description : user.user_metadata.theme);
    });
    fetch(`https://${domain}/api/v2/users/${result.idTokenPayload.sub}/enrollments`, {
      headers: { Authorization: `Bearer ${result.idToken}` },
    });
  });
}
