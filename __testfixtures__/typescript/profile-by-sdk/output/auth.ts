import * as auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  responseType: 'token id_token',
  audience: `https://${domain}/api/v2/`,
  scope: 'openid profile read:current_user',
});

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function getFullProfile(
  client: { userInfo(token: string, done: typeof callback): void },
  domain: string,
  accessToken: string,
  callback: auth0.Auth0Callback<auth0.Auth0UserProfile>
) {
  client.userInfo(accessToken, (error, claims) => {
    if (error) return callback(error, claims);
    const options = { domain, token: accessToken };
    new auth0.Management(options).getUser(claims.sub, (failure, user) => {
      if (failure) return callback(failure, claims);
      Object.assign(claims, user);
      callback(error, claims);
    });
  });
}

// With an audience Auth0 gives standard claims only.
// The rest of the profile is in the Management API.
function withFullProfile<
  Failure extends auth0.Auth0Error | null,
  Result extends auth0.Auth0DecodedHash | null | undefined
>(
  domain: string,
  callback: (error: Failure, result: Result) => void
) {
  return (error: Failure, result: Result) => {
    const claims = result && result.idTokenPayload;
    if (error || !result || !claims) return callback(error, result);
    const options = { domain, token: result.accessToken! };
    new auth0.Management(options).getUser(claims.sub, (failure, user) => {
      if (failure) return callback(failure as Failure, result);
      Object.assign(claims, user);
      callback(error, result);
    });
  };
}

export function finishLogin(show: (text?: string) => void): void {
  webAuth.parseHash(withFullProfile(domain, (error, result) => {
    if (error || !result) return show(error?.errorDescription);
    show(result.idTokenPayload.app_metadata.plan);
    getFullProfile(webAuth.client, domain, result.accessToken!, (failure, user) => {
      show(failure ? failure.description : user.user_metadata.theme);
    });
    fetch(`https://${domain}/api/v2/users/${result.idTokenPayload.sub}/enrollments`, {
      headers: { Authorization: `Bearer ${result.accessToken}` },
    });
  }));
}
