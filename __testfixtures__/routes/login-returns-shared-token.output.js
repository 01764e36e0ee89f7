const accessTokens = {};

// Keeps a login's access token, which the Management API takes, under its ID token.
function rememberAccessToken(idToken, accessToken) {
  if (!idToken || !accessToken) return idToken;
  accessTokens[idToken] = accessToken;
  const known = Object.keys(accessTokens);
  if (known.length > 20) delete accessTokens[known[0]];
  return idToken;
}

// Swaps an ID token, bare or after "Bearer", for the access token of the same login.
function accessTokenFor(idToken) {
  if (!idToken) return idToken;
  return idToken.replace(/\S+$/, (token) => accessTokens[token] || token);
}

async function signIn(username, password) {
  const response = await fetch('https://example.auth0.com/oauth/token', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({
      grant_type: 'password',
      client_id: 'client',
      audience: 'https://example.auth0.com/api/v2/',
      scope: 'openid read:current_user',
      username,
      password
    })
  });
  const body = await response.json();
  rememberAccessToken(body.id_token, body.access_token);
  return body.id_token;
}

export async function main(userId, username, password) {
  const token = await signIn(username, password);
  const { sub } = JSON.parse(atob(token.split('.')[1]));
  console.log(sub);
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessTokenFor(token)}` }
  });
}
