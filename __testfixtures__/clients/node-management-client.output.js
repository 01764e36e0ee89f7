const { AuthenticationClient, ManagementClient } = require('auth0');

const domain = 'acme.auth0.com';
const auth = new AuthenticationClient({ domain, clientId: 'client' });

async function saveTheme(username, password, id, theme) {
  const tokens = await auth.passwordGrant({
    username,
    password,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid update:current_user_metadata read:current_user'
  });
  const management = new ManagementClient({ domain, token: tokens.access_token });
  await management.users.update({ id }, { user_metadata: { theme } });
  return management.getUser({ id });
}
