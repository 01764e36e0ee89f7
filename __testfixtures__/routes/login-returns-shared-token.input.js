async function signIn(username, password) {
  const response = await fetch('https://example.auth0.com/oauth/token', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({
      grant_type: 'password',
      client_id: 'client',
      scope: 'openid',
      username,
      password
    })
  });
  const body = await response.json();
  return body.id_token;
}

export async function main(userId, username, password) {
  const token = await signIn(username, password);
  const { sub } = JSON.parse(atob(token.split('.')[1]));
  console.log(sub);
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}
