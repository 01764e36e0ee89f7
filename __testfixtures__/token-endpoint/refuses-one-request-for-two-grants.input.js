async function requestTokens(asUser, username, password) {
  const response = await fetch('https://example.auth0.com/oauth/token', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({
      grant_type: asUser ? 'password' : 'client_credentials',
      client_id: 'client',
      username,
      password
    })
  });
  return response.json();
}

export const signInAsService = () => requestTokens(false);

export async function loadUser(id, username, password) {
  const { id_token } = await requestTokens(true, username, password);
  return fetch('https://example.auth0.com/api/v2/users/' + id, {
    headers: { Authorization: 'Bearer ' + id_token }
  });
}
