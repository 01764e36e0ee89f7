import auth0 from 'auth0-js';

export default class Session {
  constructor({ domain, clientID }) {
    this.domain = domain;
    this.webAuth = new auth0.WebAuth({
      domain,
      clientID,
      responseType: 'token id_token',
      audience: `https://${domain}/api/v2/`,
      scope: 'openid read:current_user'
    });
  }

  signIn(options = {}) {
    this.webAuth.authorize(options);
  }

  finish(show) {
    this.webAuth.parseHash((error, { accessToken, idTokenPayload }) => {
      new auth0.Management({ domain: this.domain, token: accessToken }).getUser(idTokenPayload.sub, show);
    });
  }
}
