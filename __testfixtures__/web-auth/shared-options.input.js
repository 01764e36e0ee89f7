import auth0 from 'auth0-js';

const defaults = { domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token', scope: 'openid' };

export const forum = new auth0.WebAuth(defaults);
const account = new auth0.WebAuth(defaults);

forum.checkSession({}, (error, result) => joinForum(result.idToken));
account.checkSession({}, (error, result) => {
  const users = new auth0.Management({ domain: defaults.domain, token: result.idToken });
  users.getUser(result.idTokenPayload.sub, show);
});
