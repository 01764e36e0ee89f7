/** The example in Auth0's migration guide. */
export const GUIDE_BEFORE = `var webAuth = new auth0.WebAuth({
  clientID: '{yourClientId}',
  domain: '{yourDomain}',
  redirectUri: 'https://{yourApp}/callback',
  scope: 'openid',
  responseType: 'id_token'
});
var auth0Manage = new auth0.Management({
  domain: '{yourDomain}',
  token: '{yourIdToken}'
});
`;

export const GUIDE_AFTER = `var webAuth = new auth0.WebAuth({
  clientID: '{yourClientId}',
  domain: '{yourDomain}',
  redirectUri: 'https://{yourApp}/callback',
  audience: 'https://{yourDomain}/api/v2/',
  scope: 'openid read:current_user',
  responseType: 'token id_token'
});
var auth0Manage = new auth0.Management({
  domain: '{yourDomain}',
  token: '{yourMgmtApiAccessToken}'
});
`;

/** A call that only a person can settle: nothing shows where its token comes from. */
export const UNTRACEABLE = `export function loadUser(id, token) {
  return fetch('https://example.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + token },
  });
}
`;

/** An unsigned stand-in for a token. */
export function jwt(claims: object): string {
  const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString('base64url');
  return `${encode({ alg: 'RS256', typ: 'JWT' })}.${encode(claims)}.c2lnbmF0dXJl`;
}
