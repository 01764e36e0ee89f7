import * as auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile read:current_user email'
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function withFullProfile(
  domain: string,
  callback: (error: any, result?: any) => void
) {
  return (error: any, result: any) => {
    const claims = result && result.idTokenPayload;
    if (error || !claims) return callback(error, result);
    const options = { domain, token: result.accessToken };
    new auth0.Management(options).getUser(claims.sub, (failure: any, user: any) => {
      if (failure) return callback(failure);
      for (const key in user) claims[key] = user[key];
      callback(null, result);
    });
  };
}

export function finishLogin(show: (theme: string, email: string) => void): void {
  webAuth.parseHash(withFullProfile(domain, (error, result) => {
    const { user_id, user_metadata, email } = result.idTokenPayload;
    show(user_metadata.theme, email);
    fetch(`https://${domain}/api/v2/users/${user_id}/enrollments`, {
      headers: { Authorization: `Bearer ${result.accessToken}` },
    });
  }));
}
