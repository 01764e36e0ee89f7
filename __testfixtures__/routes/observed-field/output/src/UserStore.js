import { observable, reaction } from 'mobx';
import auth0 from 'auth0-js';
import config from './config';

export default class UserStore {
  @observable userId = null;
  @observable idToken = null;
  @observable accessToken = null;
  @observable user = null;

  webAuth = new auth0.WebAuth({
    domain: config.domain,
    clientID: config.clientID,
    responseType: 'token id_token',
    audience: `https://${config.domain}/api/v2/`,
    scope: 'openid read:current_user',
  });

  constructor() {
    reaction(
      () => this.idToken,
      (token) => {
        if (token) this.loadUser();
      },
    );
  }

  login = () => this.webAuth.authorize();

  handleAuthentication() {
    this.webAuth.parseHash((err, result) => {
      if (!result) return;
      this.userId = result.idTokenPayload.sub;
      this.accessToken = result.accessToken;
      this.idToken = result.idToken;
    });
  }

  loadUser() {
    new auth0.Management({ domain: config.domain, token: this.accessToken }).getUser(
      this.userId,
      (err, user) => {
        this.user = user;
      },
    );
  }

  logout() {
    this.idToken = null;
    this.accessToken = null;
  }
}
