import auth0 from 'auth0-js';

class Auth {
  auth0 = new auth0.WebAuth({
    domain: 'acme.auth0.com',
    clientID: 'client',
    redirectUri: location.origin,
    audience: 'https://api.acme.example',
    responseType: 'token id_token',
  });

  handleAuthentication() {
    this.auth0.parseHash((error, result) => {
      this.idToken = result.idToken;
    });
  }

  getIdToken() {
    return this.idToken;
  }
}

export default new Auth();
