const { webAuth } = require('./auth');

// The login's own access token is for another API, so this one is asked for silently.
function getManagementToken(scope) {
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

exports.load = (id) =>
  getManagementToken('read:current_user').then((accessToken) => {
    return fetch(`https://acme.auth0.com/api/v2/users/${id}`, {
      headers: { Authorization: `Bearer ${accessToken}` },
    });
  });
