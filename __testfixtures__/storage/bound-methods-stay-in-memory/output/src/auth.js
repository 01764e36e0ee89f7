import auth0 from 'auth0-js';
import autoBind from 'auto-bind';
const webAuth = new auth0.WebAuth({
  domain: 'acme.auth0.com',
  clientID: 'abc',
  responseType: 'token id_token',
  audience: 'https://acme.auth0.com/api/v2/',
  scope: 'openid update:current_user_metadata'
});
export class Auth {
  constructor() { autoBind(this); }
  login() { webAuth.authorize(); }
  handle() {
    webAuth.parseHash((err, result) => {
      this.idToken = result.idToken;
      this.accessToken = result.accessToken;
    });
  }
  save(id, data) {
    return fetch('https://acme.auth0.com/api/v2/users/' + id, { method: 'PATCH', headers: { Authorization: 'Bearer ' + this.accessToken }, body: JSON.stringify({ user_metadata: data }) });
  }
}
export default new Auth();
