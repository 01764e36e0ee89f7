import * as auth0 from 'auth0-js';

const domain = 'acme.auth0.com';
const webAuth = new auth0.WebAuth({
  domain,
  clientID: 'abc',
  audience: 'https://api.acme.example/',
  responseType: 'token id_token',
  scope: 'openid',
});

export function finishLogin(): void {
  webAuth.parseHash((_, result) => {
    if (result?.idToken) localStorage.setItem('id_token', result.idToken);
  });
}

export function showName(id: string): void {
  const management = new auth0.Management({ domain, token: localStorage.getItem('id_token')! });
  management.getUser(id, (error, user) => {
    document.title = error ? error.error : user.name;
  });
}

export async function loadFactors(id: string): Promise<Response> {
  return fetch(`https://${domain}/api/v2/users/${id}/enrollments`, {
    headers: { Authorization: `Bearer ${localStorage.getItem('id_token')}` },
  });
}
