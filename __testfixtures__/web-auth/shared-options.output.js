import auth0 from 'auth0-js';

const defaults = { domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token', scope: 'openid' };

export const forum = new auth0.WebAuth(defaults);
const account = new auth0.WebAuth(Object.assign({}, defaults, {
  audience: `https://${defaults.domain}/api/v2/`,
  scope: `${defaults.scope} read:current_user`,
  responseType: 'token id_token'
}));

forum.checkSession({}, (error, result) => joinForum(result.idToken));
account.checkSession({}, (error, result) => {
  const users = new auth0.Management({ domain: defaults.domain, token: result.accessToken });
  users.getUser(result.idTokenPayload.sub, show);
});
