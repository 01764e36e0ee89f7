import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

interface Credentials {
  idToken: string;
  accessToken: string;
}

function credentials(): Credentials | undefined {
  const idToken = localStorage.getItem('id_token');
  const accessToken = localStorage.getItem('access_token');
  if (idToken === null) return undefined;
  return { idToken, accessToken: accessToken! };
}

webAuth.parseHash((_error, result) => {
  if (result && typeof result.idToken === 'string') {
    localStorage.setItem('id_token', result.idToken);
    localStorage.setItem('access_token', result.accessToken!);
  }
});

export function client(): auth0.Management | undefined {
  const given = credentials();
  return given && new auth0.Management({ domain: 'example.auth0.com', token: given.accessToken });
}
