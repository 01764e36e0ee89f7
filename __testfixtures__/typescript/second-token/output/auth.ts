import * as auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  audience: 'https://api.acme.example/',
  responseType: 'token id_token',
  scope: 'openid',
});

export function finishLogin(): void {
  webAuth.parseHash((_, result) => {
    if (result?.idToken) localStorage.setItem('id_token', result.idToken);
  });
}

// The login's own access token is for another API, so this one is asked for silently.
function silentManagement(client: auth0.WebAuth, options: auth0.CheckSessionOptions, domain: string) {
  return {
    getUser(...[userId, callback]: Parameters<auth0.Management['getUser']>) {
      client.checkSession(options, (error: auth0.Auth0Error | null, result: { accessToken: string }) => {
        if (error) return callback(error, undefined as never);
        const management = new auth0.Management({ domain, token: result.accessToken });
        management.getUser(userId, callback);
      });
    }
  };
}

export function showName(id: string): void {
  const management = silentManagement(webAuth, {
    audience: `https://${domain}/api/v2/`,
    scope: 'read:current_user',
    responseType: 'token'
  }, domain);
  management.getUser(id, (error, user) => {
    document.title = error ? error.error : user.name;
  });
}

// The login's own access token is for another API, so this one is asked for silently.
function getManagementToken(client: auth0.WebAuth, options: auth0.CheckSessionOptions) {
  return new Promise<string>((resolve, reject) => {
    client.checkSession(options, (error: auth0.Auth0Error | null, result: { accessToken: string }) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

export async function loadFactors(id: string): Promise<Response> {
  return fetch(`https://${domain}/api/v2/users/${id}/enrollments`, {
    headers: {
      Authorization: `Bearer ${await getManagementToken(webAuth, {
        audience: `https://${domain}/api/v2/`,
        scope: 'read:current_user',
        responseType: 'token'
      })}`
    },
  });
}
