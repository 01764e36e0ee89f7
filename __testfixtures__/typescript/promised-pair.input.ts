import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function renew(): Promise<string> {
  return new Promise<string>((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => (error ? reject(error) : resolve(result.idToken)));
  });
}

export async function load(userId: string): Promise<Response> {
  const token: string = await renew();
  await fetch('/api/orders', {
    headers: { Authorization: `Bearer ${token}` }
  });
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${token}` }
  });
}
