import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

function renew() {
  return new Promise((resolve, reject) => {
    webAuth.checkSession({}, (error, result) => {
      if (error) return reject(error);
      resolve(result.idToken);
    });
  });
}

export async function loadUser(userId) {
  const idToken = await renew();
  return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${idToken}` }
  });
}
