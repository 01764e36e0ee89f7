import auth0 from 'auth0-js';
import { AUTH_CONFIG } from './auth0-variables';

export default class Auth {
  scopes = 'openid profile';

  auth0 = new auth0.WebAuth({
    domain: AUTH_CONFIG.domain,
    clientID: AUTH_CONFIG.clientId,
    responseType: 'token id_token',
    audience: `https://${AUTH_CONFIG.domain}/api/v2/`,
    scope: `${this.scopes} read:current_user`
  });

  login = () => this.auth0.authorize();

  handleAuthentication = () => this.auth0.parseHash(this.setSession);

  renew = () => this.auth0.checkSession({ scope: `${this.scopes} read:current_user`, timeout: 5000 }, this.setSession);

  setSession = (error, result) => {
    this.idToken = result.idToken;
    this.accessToken = result.accessToken;
    this.userId = result.idTokenPayload.sub;
  };

  getUser = (done) => new auth0.Management({ domain: AUTH_CONFIG.domain, token: this.accessToken }).getUser(this.userId, done);
}
