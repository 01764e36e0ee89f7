const { AuthenticationClient, ManagementClient } = require('auth0');

const domain = 'acme.auth0.com';
const auth = new AuthenticationClient({ domain, clientId: 'client' });

async function saveTheme(username, password, id, theme) {
  const tokens = await auth.passwordGrant({ username, password, scope: 'openid' });
  const management = new ManagementClient({ domain, token: tokens.id_token });
  await management.users.update({ id }, { user_metadata: { theme } });
  return management.getUser({ id });
}
