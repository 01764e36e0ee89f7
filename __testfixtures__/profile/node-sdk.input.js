const { AuthenticationClient, ManagementClient } = require('auth0');

const domain = 'acme.auth0.com';
const auth = new AuthenticationClient({ domain, clientId: 'abc' });

exports.theme = async (username, password) => {
  const tokens = await auth.passwordGrant({ username, password, scope: 'openid' });
  const profile = await auth.getProfile(tokens.access_token);
  return new ManagementClient({ domain, token: tokens.id_token }).getUser({ id: profile.user_id });
};
