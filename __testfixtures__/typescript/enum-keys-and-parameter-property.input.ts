import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'id_token',
  scope: 'openid'
});

enum Key {
  IdToken = 'id_token',
  Name = 'name'
}

webAuth.parseHash((_error, result) => {
  if (!result || !result.idToken) return;
  const { idToken } = result;
  localStorage.setItem(Key.IdToken, idToken);
});

class Api {
  constructor(private readonly idToken: string) {}

  loadUser(userId: string) {
    return fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
      headers: { Authorization: `Bearer ${this.idToken}` }
    });
  }
}

export const api = new Api(localStorage.getItem(Key.IdToken) as string);
