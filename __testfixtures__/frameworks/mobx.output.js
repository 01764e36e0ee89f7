import { action, makeObservable, observable } from 'mobx';
import auth0 from 'auth0-js';

const webAuth = new auth0.WebAuth({
  domain: 'example.auth0.com',
  clientID: 'client',
  responseType: 'token id_token',
  audience: 'https://example.auth0.com/api/v2/',
  scope: 'openid read:current_user'
});

class AuthStore {
  @observable
  idToken = null;
  @observable
  accessToken = null;

  @action finishLogin(result) {
    this.accessToken = result.accessToken;
    this.idToken = result.idToken;
  }
}

const store = new AuthStore();
webAuth.parseHash((error, result) => store.finishLogin(result));
export const loadUser = (userId) =>
  fetch(`https://example.auth0.com/api/v2/users/${userId}`, {
    headers: { Authorization: `Bearer ${store.accessToken}` }
  });
