import * as auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({ domain, clientID: 'abc', responseType: 'token id_token', audience: `https://${domain}/api/v2/`, scope: 'openid profile read:current_user email' });

// With an audience Auth0 gives standard claims only. The rest is in the Management API.
function withFullProfile(origin: string, callback: (error: any, result?: any) => void) {
  return (error: any, result: any) => {
    if (error || !result || !result.idTokenPayload) return callback(error, result);
    const claims = result.idTokenPayload;
    fetch(`${origin}/api/v2/users/${encodeURIComponent(claims.sub)}`, {
      headers: { Authorization: `Bearer ${result.accessToken}` }
    }).then((response: any) => {
      if (!response.ok) throw new Error(`Could not load the profile: ${response.status}`);
      return response.json();
    }).then((user: any) => {
      for (const key in user) claims[key] = user[key];
      callback(null, result);
    }, callback);
  };
}

export function finishLogin(show: (theme: string, email: string) => void): void {
  webAuth.parseHash(withFullProfile(`https://${domain}`, (error, result) => {
    const { user_id, user_metadata, email } = result.idTokenPayload;
    show(user_metadata.theme, email);
    fetch(`https://${domain}/api/v2/users/${user_id}/enrollments`, {
      headers: { Authorization: `Bearer ${result.accessToken}` },
    });
  }));
}
