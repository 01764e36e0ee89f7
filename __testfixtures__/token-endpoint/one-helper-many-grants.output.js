const { AUTH0_DOMAIN, AUTH0_CLIENT_ID } = process.env;

async function requestTokens(grant) {
  const response = await fetch(`https://${AUTH0_DOMAIN}/oauth/token`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ client_id: AUTH0_CLIENT_ID, ...grant }),
  });
  return response.json();
}

export const machineToken = () => requestTokens({ grant_type: 'client_credentials', audience: 'https://orders.example.com' });
export const renew = (token) => requestTokens({ grant_type: 'refresh_token', refresh_token: token });

export async function signIn(id, username, password) {
  const tokens = await requestTokens({
    grant_type: 'password',
    username,
    password,
    audience: `https://${AUTH0_DOMAIN}/api/v2/`,
    scope: 'openid read:current_user'
  });
  return fetch(`https://${AUTH0_DOMAIN}/api/v2/users/${id}`, {
    headers: { Authorization: `Bearer ${tokens.access_token}` },
  });
}
