import * as auth0 from 'auth0-js';

export class Account {
  private readonly options: auth0.AuthOptions = {
    domain: 'acme.auth0.com',
    clientID: 'abc',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'openid profile email read:current_user'
  };
  private readonly webAuth = new auth0.WebAuth(this.options);

  signIn(username: string, password: string, id: string): void {
    this.webAuth.client.login({ realm: 'users', username, password }, (error, result) => {
      const users = new auth0.Management({ domain: this.options.domain, token: result.accessToken });
      users.getUser(id, console.log);
    });
  }
}
