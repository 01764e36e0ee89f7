import auth0 from 'auth0-js';

async function start() {
  const response = await fetch('/settings.json');
  const settings = await response.json();
  const webAuth = new auth0.WebAuth({
    domain: settings.domain,
    clientID: 'CLIENT_ID',
    responseType: 'token id_token',
    scope: 'openid profile',
  });
  webAuth.parseHash((error, result) => {
    fetch(`${settings.users}/${result.idTokenPayload.sub}`, {
      headers: { Authorization: `Bearer ${result.idToken}` },
    });
  });
}

start();
