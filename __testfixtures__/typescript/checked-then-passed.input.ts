import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

interface Credentials {
  idToken: string;
}

function credentials(): Credentials | undefined {
  const idToken = localStorage.getItem('id_token');
  if (idToken === null) return undefined;
  return { idToken };
}

webAuth.parseHash((_error, result) => {
  if (result && typeof result.idToken === 'string') localStorage.setItem('id_token', result.idToken);
});

export function client(): auth0.Management | undefined {
  const given = credentials();
  return given && new auth0.Management({ domain: 'example.auth0.com', token: given.idToken });
}
