const { AuthenticationClient, ManagementClient } = require('auth0');

const domain = process.env.AUTH0_DOMAIN;
const auth = new AuthenticationClient({ domain, clientId: 'abc' });

exports.profile = async (id, username, password) => {
  const { data } = await auth.oauth.passwordGrant({
    username,
    password,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid read:current_user'
  });
  return new ManagementClient({ domain, token: data.access_token }).users.get({ id });
};
