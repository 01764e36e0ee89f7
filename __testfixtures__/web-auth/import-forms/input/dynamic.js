export async function loadUser(show) {
  const { default: sdk } = await import('auth0-js');
  const client = new sdk.WebAuth({ domain: 'acme.auth0.com', clientID: 'abc', responseType: 'id_token' });
  client.checkSession({}, (error, result) => {
    const users = new sdk.Management({ domain: 'acme.auth0.com', token: result.idToken });
    users.getUser(result.idTokenPayload.sub, show);
  });
}
