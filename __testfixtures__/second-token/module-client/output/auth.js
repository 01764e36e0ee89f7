import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'client',
  redirectUri: location.origin,
  audience: 'https://api.acme.example',
  responseType: 'token id_token',
});

// The login's own access token is for another API, so this one is asked for silently.
export function getManagementToken(scope) {
  const options = {
    audience: 'https://acme.auth0.com/api/v2/',
    scope,
    responseType: 'token'
  };
  return new Promise((resolve, reject) => {
    webAuth.checkSession(options, (error, result) => {
      if (error) reject(error);
      else resolve(result.accessToken);
    });
  });
}

let session;

webAuth.parseHash((error, result) => {
  session = result;
});

export const getIdToken = () => session.idToken;
