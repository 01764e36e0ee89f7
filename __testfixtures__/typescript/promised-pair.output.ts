import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

function renew(): Promise<{ idToken: string; accessToken: string }> {
  return new Promise<{ idToken: string; accessToken: string }>((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => (error ? reject(error) : resolve({ idToken: result.idToken, accessToken: result.accessToken })));
  });
}

export async function load(userId: string): Promise<Response> {
  const { idToken: token, accessToken }: { idToken: string; accessToken: string } = await renew();
  await fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${accessToken}` }
  });
}
