const { AuthenticationClient, ManagementClient } = require('auth0');

const domain = 'acme.auth0.com';
const auth = new AuthenticationClient({ domain, clientId: 'abc' });

exports.theme = async (username, password) => {
  const tokens = await auth.passwordGrant({
    username,
    password,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid read:current_user'
  });
  const profile = await auth.getProfile(tokens.access_token);
  return new ManagementClient({ domain, token: tokens.access_token }).getUser({ id: profile.sub });
};
