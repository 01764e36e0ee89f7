import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

enum Key {
  IdToken = 'id_token',
  AccessToken = 'access_token',
  Name = 'name'
}

webAuth.parseHash((_error, result) => {
  if (!result || !result.idToken) return;
  const { idToken, accessToken = '' } = result;
  localStorage.setItem(Key.IdToken, idToken);
  localStorage.setItem(Key.AccessToken, accessToken);
});

class Api {
  constructor(private readonly accessToken: string) {}

  loadUser(userId: string) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.accessToken}` }
    });
  }
}

export const api = new Api(localStorage.getItem(Key.AccessToken) as string);
