import auth0 from 'auth0-js';

export default class Session {
  constructor({ domain, clientID }) {
    this.domain = domain;
    this.webAuth = new auth0.WebAuth({ domain, clientID, responseType: 'id_token', scope: 'openid' });
  }

  signIn(options = {}) {
    this.webAuth.authorize(options);
  }

  finish(show) {
    this.webAuth.parseHash((error, { idToken, idTokenPayload }) => {
      new auth0.Management({ domain: this.domain, token: idToken }).getUser(idTokenPayload.sub, show);
    });
  }
}
