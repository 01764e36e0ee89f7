import auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const client = new auth0.Authentication({
  domain,
  clientID: 'abc',
  audience: `https://${domain}/api/v2/`
});

export const loginUrl = () => client.buildAuthorizeUrl({ responseType: 'code', scope: 'openid read:current_user' });

export function finish(code, codeVerifier, id) {
  client.oauthToken({ grantType: 'authorization_code', code, codeVerifier }, (error, result) => {
    new auth0.Management({ domain, token: result.accessToken }).getUser(id, show);
  });
}
