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
  return { idToken: body.id_token, accessToken: body.access_token };
}

export async function main(userId, username, password) {
  const { idToken: token, accessToken } = await signIn(username, password);
  const { sub } = JSON.parse(atob(token.split('.')[1]));
  console.log(sub);
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
}
