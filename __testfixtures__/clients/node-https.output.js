const https = require('https');
const { AuthenticationClient } = require('auth0');

const domain = 'acme.auth0.com';
const auth = new AuthenticationClient({ domain, clientId: 'client' });

async function saveTheme(username, password, id, theme) {
  const tokens = await auth.passwordGrant({
    username,
    password,
    audience: `https://${domain}/api/v2/`,
    scope: 'openid update:current_user_metadata'
  });
  const request = https.request({
    hostname: domain,
    path: `/api/v2/users/${id}`,
    method: 'PATCH',
    headers: { Authorization: `Bearer ${tokens.access_token}` },
  });
  request.write(JSON.stringify({ user_metadata: { theme } }));
  request.end();
}
