import Auth0Lock from 'auth0-lock';

const lock = new Auth0Lock('abc', 'acme.auth0.com', {
  auth: {
    params: { scope: 'openid read:current_user profile' },
    audience: 'https://acme.auth0.com/api/v2/',
    responseType: 'token id_token'
  }
});

lock.on('authenticated', (result) => {
  lock.getUserInfo(result.accessToken, (error, { sub: user_id, nickname }) => {
    greet(nickname);
    fetch(`https://acme.auth0.com/api/v2/users/${user_id}/enrollments`, {
      headers: { Authorization: `Bearer ${result.accessToken}` },
    });
  });
});
